package dev.shaderproof.engine.driver;

import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.gpu.protocol.Rendezvous;
import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The command line of a worker. */
final class WorkerCommand {
  private static final String MAIN_CLASS = "dev.shaderproof.gpu.Worker";

  /** Named, not loaded: no class of LWJGL may load in the server. */
  private static final List<String> CLASSES =
      List.of(
          MAIN_CLASS,
          "dev.shaderproof.api.Stage",
          "org.lwjgl.Version",
          "org.lwjgl.opengl.GL",
          "org.lwjgl.egl.EGL",
          "org.lwjgl.glfw.GLFW");

  private static final String CLASS_PATH = findClassPath();

  private WorkerCommand() {}

  static List<String> of(Limits limits, Rendezvous rendezvous) {
    long heapMegabytes = 128 + 2L * (limits.get(Limit.INPUT_BYTES) >> 20);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            // The driver does the work. The JVM should start quickly and stay small.
            "-XX:+UseSerialGC",
            // Most of our code, and the reflection that reads a request, runs once a job. It would
            // take thousands to get it compiled.
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=CompileThresholdScaling,dev.shaderproof.gpu.*::*,0.1",
            "-XX:CompileCommand=CompileThresholdScaling,jdk.internal.reflect.*::*,0.1",
            "-XX:-UsePerfData",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote",
            "-Xms16m",
            "-Xmx" + heapMegabytes + "m",
            "-XX:-ShrinkHeapInSteps",
            // Drivers' compilers recurse on the calling thread's stack.
            "-Xss64m",
            // A crash must be quick, and must leave no copy of anyone's shader on disk.
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash"));
    if (Host.isMac()) {
      command.add("-XstartOnFirstThread");
    }
    if (Runtime.version().feature() >= 22) {
      command.add("--enable-native-access=ALL-UNNAMED");
    }
    command.addAll(List.of("-cp", CLASS_PATH, MAIN_CLASS, rendezvous.folder().toString()));
    return command;
  }

  /** Just the jars and folders that a worker needs, from wherever this class's loader has them. */
  private static String findClassPath() {
    String system = Host.isWindows() ? "windows" : Host.isMac() ? "macos" : "linux";
    String processor = System.getProperty("os.arch").equals("aarch64") ? "arm64" : "x64";
    String natives = system + "/" + processor + "/org/lwjgl/";
    List<String> resources = new ArrayList<>();
    CLASSES.forEach(name -> resources.add(name.replace('.', '/') + ".class"));
    resources.add(natives + System.mapLibraryName("lwjgl"));
    resources.add(natives + "opengl/" + System.mapLibraryName("lwjgl_opengl"));
    resources.add(natives + "glfw/" + System.mapLibraryName("glfw"));
    Set<String> entries = new LinkedHashSet<>();
    for (String resource : resources) {
      entries.add(containerOf(resource).orElseGet(() -> System.getProperty("java.class.path")));
    }
    return String.join(File.pathSeparator, entries);
  }

  private static Optional<String> containerOf(String resource) {
    URL url = WorkerCommand.class.getResource("/" + resource);
    String text = url == null ? "" : url.toString();
    try {
      if (text.startsWith("jar:file:")) {
        return Optional.of(
            Path.of(new URI(text.substring("jar:".length(), text.lastIndexOf("!/")))).toString());
      }
      if (text.startsWith("file:")) {
        return Optional.of(
            Path.of(new URI(text.substring(0, text.length() - resource.length()))).toString());
      }
      return Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
