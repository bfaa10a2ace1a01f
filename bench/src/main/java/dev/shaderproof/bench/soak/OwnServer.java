package dev.shaderproof.bench.soak;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** The server that the soak run started. No other process is ever signalled or called. */
final class OwnServer implements AutoCloseable {
  private static final Pattern LOOPBACK_URL = Pattern.compile("http://127\\.0\\.0\\.1:\\d+");
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+) kB");

  private final Process process;
  private final URI uri;

  /** The command must end up as the server's own process, as scripts/run does. */
  OwnServer(List<String> shaderproof) throws IOException {
    List<String> command = new ArrayList<>(shaderproof);
    command.addAll(
        List.of("serve", "--host", "127.0.0.1", "--port", "0", "--limit", "maxWorkers=2"));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().keySet().removeAll(List.of("SHADERPROOF_TOKEN", "SHADERPROOF_NATS_URL"));
    process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    Matcher url = LOOPBACK_URL.matcher(String.valueOf(process.inputReader().readLine()));
    if (!url.find()) {
      throw new IOException("the server did not start");
    }
    uri = URI.create(url.group());
  }

  URI uri() {
    return uri;
  }

  boolean killAWorker(Random random) {
    List<ProcessHandle> workers = process.children().toList();
    return !workers.isEmpty() && workers.get(random.nextInt(workers.size())).destroyForcibly();
  }

  /** Pages that the processes share are counted for each, so this errs on the high side. */
  MemoryLog.Sample memory() {
    long[] workers =
        process
            .descendants()
            .filter(this::hasOwnMemory)
            .mapToLong(OwnServer::residentBytes)
            .toArray();
    return new MemoryLog.Sample(
        residentBytes(process.toHandle()), workers.length, LongStream.of(workers).sum());
  }

  /** Until a child has started its program, it runs in the server's memory and shows its size. */
  private boolean hasOwnMemory(ProcessHandle child) {
    return !child.info().commandLine().equals(process.info().commandLine());
  }

  private static long residentBytes(ProcessHandle process) {
    try {
      Matcher size =
          RESIDENT.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return size.find() ? Long.parseLong(size.group(1)) << 10 : 0;
    } catch (IOException justEnded) {
      return 0;
    }
  }

  /** Whether the server's own count of responses to jobs is this number. */
  boolean hasAnswered(int requests) throws IOException, InterruptedException {
    // A response is counted just after it has left.
    Thread.sleep(1000);
    try (InputStream metrics = uri.resolve("/metrics").toURL().openStream()) {
      return requests
          == new String(metrics.readAllBytes(), UTF_8)
              .lines()
              .filter(
                  line -> line.startsWith("shaderproof_http_requests_seconds_count{route=\"/v1/"))
              .mapToLong(line -> Long.parseLong(line.substring(line.lastIndexOf(' ') + 1)))
              .sum();
    }
  }

  /** Whether SIGTERM leaves neither the server nor a worker behind. */
  boolean terminate() throws InterruptedException {
    List<ProcessHandle> workers = process.descendants().toList();
    process.destroy();
    if (!process.waitFor(30, TimeUnit.SECONDS)) {
      return false;
    }
    Thread.sleep(1000);
    return workers.stream().allMatch(worker -> residentBytes(worker) == 0);
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
