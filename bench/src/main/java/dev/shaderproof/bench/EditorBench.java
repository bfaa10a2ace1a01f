package dev.shaderproof.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.shaderproof.api.Json;
import dev.shaderproof.glsl.ShaderSource;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Times {@code shaderproof lsp} from an edit of a 5,000-line shader to its diagnostics, beside one
 * run of {@code glslangValidator} on that shader. Usage: {@code EditorBench LAUNCHER}.
 */
public final class EditorBench {
  private static final int PARTS = 455;
  private static final int WARM_UP_SECONDS = 30;
  private static final int EDITS = 200;
  private static final int EDITED_LINE = 2504;

  /** With it, the server must also look for lines to grey. */
  private static final String CONDITION = "#if 1\n#endif\n";

  private final InputStream in;
  private final OutputStream out;
  private final String uri;
  private int version;

  private EditorBench(Process server, Path file) {
    this.in = new BufferedInputStream(server.getInputStream());
    this.out = server.getOutputStream();
    this.uri = file.toUri().toString();
  }

  public static void main(String[] args) throws Exception {
    if (args.length != 1) {
      System.err.println("usage: EditorBench LAUNCHER");
      System.exit(2);
    }
    ShaderSource shader = GeneratedShaders.functions(PARTS);
    String text = CheckerBench.textOf(shader);
    double peer;
    try (Glslang glslang = new Glslang(List.of(shader))) {
      peer =
          RenderBench.median(
              List.of(
                  glslang.time(), glslang.time(), glslang.time(), glslang.time(), glslang.time()));
    }
    Path folder = Files.createTempDirectory("editor-bench");
    long start = System.nanoTime();
    Process server =
        new ProcessBuilder(args[0], "lsp").redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try {
      EditorBench editor = new EditorBench(server, folder.resolve("large.frag"));
      editor.initialize();
      editor.open(text);
      double first = (System.nanoTime() - start) / 1e6;
      System.out.printf(
          Locale.ROOT, "%d lines; medians of %d edits%n", text.lines().count(), EDITS);
      System.out.printf(Locale.ROOT, "glslangValidator, one run       %7.1f ms%n", peer);
      System.out.printf(Locale.ROOT, "from start to first diagnostics %7.1f ms%n", first);
      editor.report("the first edits", peer);
      while (System.nanoTime() - start < WARM_UP_SECONDS * 1e9) {
        editor.edit(2);
      }
      editor.report("after " + WARM_UP_SECONDS + " s of edits", peer);
      editor.open(text + CONDITION);
      editor.edit(2 * EDITS);
      editor.report("likewise, with an #if", peer);
    } finally {
      server.destroy();
      Files.delete(folder);
    }
  }

  private void report(String what, double peer) throws IOException {
    long[] times = edit(EDITS);
    Arrays.sort(times);
    double median = times[EDITS / 2] / 1e6;
    System.out.printf(
        Locale.ROOT,
        "%-31s %7.1f ms, %.2f of the peer's (95th percentile %.1f ms)%n",
        what,
        median,
        median / peer,
        times[EDITS * 95 / 100] / 1e6);
  }

  private void initialize() throws IOException {
    send(Map.of("id", 1, "method", "initialize", "params", Map.of("capabilities", Map.of())));
    receive();
  }

  private void open(String text) throws IOException {
    Map<String, Object> document =
        Map.of("uri", uri, "languageId", "glsl", "version", version, "text", text);
    send(Map.of("method", "textDocument/didOpen", "params", Map.of("textDocument", document)));
    expectErrors(0);
  }

  /** Types a mistake and takes it back, by turns. */
  private long[] edit(int count) throws IOException {
    String mistake = "nope;";
    long[] times = new long[count];
    for (int i = 0; i < count; i++) {
      boolean adds = i % 2 == 0;
      Map<String, Object> range =
          Map.of(
              "start",
              Map.of("line", EDITED_LINE, "character", 0),
              "end",
              Map.of("line", EDITED_LINE, "character", adds ? 0 : mistake.length()));
      Map<String, Object> params =
          Map.of(
              "textDocument",
              Map.of("uri", uri, "version", ++version),
              "contentChanges",
              List.of(Map.of("range", range, "text", adds ? mistake : "")));
      times[i] = -System.nanoTime();
      send(Map.of("method", "textDocument/didChange", "params", params));
      expectErrors(adds ? 1 : 0);
      times[i] += System.nanoTime();
    }
    return times;
  }

  private void expectErrors(int count) throws IOException {
    JsonNode message = receive();
    if (!message.at("/params/diagnostics").isArray()
        || message.at("/params/diagnostics").size() != count) {
      throw new IllegalStateException("expected " + count + " diagnostics, but got " + message);
    }
  }

  private void send(Map<String, Object> fields) throws IOException {
    Map<String, Object> message = new HashMap<>(fields);
    message.put("jsonrpc", "2.0");
    byte[] body = Json.mapper().writeValueAsBytes(message);
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
    out.write(body);
    out.flush();
  }

  private JsonNode receive() throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException("the server has ended");
      }
      header.append((char) next);
    }
    return Json.mapper()
        .readTree(
            in.readNBytes(Integer.parseInt(header.substring(header.indexOf(":") + 1).strip())));
  }
}
