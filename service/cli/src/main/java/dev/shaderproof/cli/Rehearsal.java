package dev.shaderproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shaderproof.cli.call.Context;
import dev.shaderproof.http.warm.WarmUp;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Loads the classes that commands need, so that the launcher can list them for class-data sharing.
 * It starts no driver, and opens no port but that of the warm-up, on loopback.
 */
public final class Rehearsal {
  private static final List<String> WHOLE_PACKAGES =
      List.of("api", "cli", "engine", "glsl", "gpu/protocol", "http", "project");

  private static final String VALID =
      """
      #version 450
      #extension GL_ARB_separate_shader_objects : enable
      #define SQUARE(x) ((x) * (x))
      struct Light { vec3 at; float power; };
      layout(std140, binding = 0) uniform Scene { mat4 view; Light lights[2]; } scene;
      uniform sampler2D albedo;
      uniform float time = 1.0;
      layout(location = 0) in vec2 uv;
      layout(location = 0) out vec4 color;
      float fade(in float x, out float rest) { rest = fract(x); return SQUARE(floor(x)); }
      void main() {
        const vec3 weights[2] = vec3[](normalize(vec3(1, 2, 3)), vec3(0.5));
        float rest, unset;
        vec3 sum = texture(albedo, uv).rgb * fade(time, rest) + unset;
        for (int i = 0; i < 2; i++) {
      #if __VERSION__ >= 330
          switch (i) { case 0: sum += weights[i] * scene.lights[i].power; break; default: break; }
      #endif
          if (sum.x > gl_FragCoord.x) discard;
        }
        color = scene.view * vec4(uv.x > 0.5 ? sum : -sum, 1.0);
      }
      """;
  private static final String INVALID =
      "varying vec3 v; void main() { gl_FragColor = v.w + mix(1, v, tim) }";
  private static final String JOB =
      "{\"shaders\": [{\"name\": \"a.frag\", \"source\": \"void main() {}\"}], \"uniforms\": {\"u\": 1}}";

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    run(VALID, "check - -S frag");
    run(VALID, "check - -S frag -l -u time=2 --format json");
    run(INVALID, "check - -S frag -l");
    run(INVALID, "check - -S frag --format sarif");
    run(INVALID, "check - -S frag --format junit");
    run(JOB, "check - --stdin-name a.json");
    run(JOB, "check - --stdin-name a.yaml --format github");
    run("mat2(2.0) * vec2(1)", "eval -");
    run("", "check . --exclude *");
    run("", "render --help");
    run("", "serve --list-limits");
    new WarmUp().run(Duration.ZERO);
    loadOwnClasses(System.getProperty("java.class.path"));
    // The files of a real run are opened, listed and written through these.
    new FileInputStream(System.getProperty("java.class.path")).close();
    Files.isRegularFile(Path.of("").toRealPath());
    System.exit(0);
  }

  private static void run(String input, String commandLine) {
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    Context real = Context.ofProcess();
    InputStream in = new ByteArrayInputStream(input.getBytes(UTF_8));
    Main.run(
        commandLine.split(" ", -1),
        new Context(in, nowhere, nowhere, real.environment(), real.directory(), false));
  }

  /** No sample reaches every rule of the checker. */
  private static void loadOwnClasses(String jar) throws IOException {
    try (JarFile file = new JarFile(jar)) {
      for (JarEntry entry : Collections.list(file.entries())) {
        String name = entry.getName();
        if (name.endsWith(".class")
            && WHOLE_PACKAGES.stream().anyMatch(p -> name.startsWith("dev/shaderproof/" + p))) {
          load(name.substring(0, name.lastIndexOf('.')).replace('/', '.'));
        }
      }
    }
  }

  private static void load(String name) {
    try {
      Class.forName(name, false, Rehearsal.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
