package dev.shaderproof.engine.driver;

import dev.shaderproof.gpu.protocol.Backend;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The drivers that are looked for with no configuration. Nothing here starts a process. */
final class BuiltInDrivers {
  static final String HARDWARE_PREFIX = "gpu";
  static final String ANGLE = "angle";
  static final String INSTALL_ANGLE =
      "run scripts/install-angle, or set SHADERPROOF_ANGLE_DIR to a folder with its libEGL.so";
  static final String INSTALL_MESA =
      "install Mesa (on Debian and Ubuntu: apt-get install libegl1 libegl-mesa0 libgl1-mesa-dri)";

  private static final Path MESA_VENDOR_FILE =
      Path.of("/usr/share/glvnd/egl_vendor.d/50_mesa.json");

  private BuiltInDrivers() {}

  /** All but the hardware devices. The first is the default among them. */
  static List<DriverSpec> find(Map<String, String> environment) {
    List<DriverSpec> specs = new ArrayList<>();
    if (Host.isLinux()) {
      specs.add(mesa("llvmpipe", environment, INSTALL_MESA));
      specs.add(mesa("softpipe", environment, INSTALL_MESA));
      specs.add(
          mesa(
              "zink", environment, INSTALL_MESA + " and its Vulkan drivers (mesa-vulkan-drivers)"));
    } else {
      specs.add(
          DriverSpec.of(
              HARDWARE_PREFIX + 0,
              Backend.of(Backend.Platform.WINDOW),
              "install a graphics driver with OpenGL 3.3"));
    }
    angleFolder(environment).ifPresent(folder -> specs.add(angle(folder)));
    return specs;
  }

  /** Whether it is worth starting a process to ask EGL for devices. */
  static boolean mayHaveHardware() {
    return Host.isLinux()
        && Stream.of("/dev/dri", "/dev/nvidiactl").anyMatch(node -> Files.exists(Path.of(node)));
  }

  /**
   * The hardware device that is {@code number}th among them, and {@code device}th in EGL's list.
   */
  static DriverSpec hardware(int number, int device) {
    return DriverSpec.of(
        HARDWARE_PREFIX + number,
        new Backend(Backend.Platform.DEVICE, Optional.empty(), device),
        "check that its driver is installed, and that this user may open its file in /dev");
  }

  private static DriverSpec mesa(String name, Map<String, String> environment, String remedy) {
    Map<String, String> own =
        new HashMap<>(Map.of("GALLIUM_DRIVER", name, "LIBGL_ALWAYS_SOFTWARE", "1"));
    // Otherwise NVIDIA's EGL, where there is one, answers first.
    if (Files.exists(MESA_VENDOR_FILE)
        && !environment.containsKey("__EGL_VENDOR_LIBRARY_FILENAMES")
        && !environment.containsKey("__EGL_VENDOR_LIBRARY_DIRS")) {
      own.put("__EGL_VENDOR_LIBRARY_FILENAMES", MESA_VENDOR_FILE.toString());
    }
    return new DriverSpec(name, Backend.of(Backend.Platform.SURFACELESS), own, name, remedy);
  }

  private static DriverSpec angle(Path folder) {
    String library =
        folder
            .resolve(System.mapLibraryName(Host.isWindows() ? "libEGL" : "EGL"))
            .toAbsolutePath()
            .toString();
    return DriverSpec.of(
        ANGLE, new Backend(Backend.Platform.ANGLE, Optional.of(library), 0), INSTALL_ANGLE);
  }

  /** A folder that was named is used even if it is wrong, so that the driver's error says so. */
  private static Optional<Path> angleFolder(Map<String, String> environment) {
    String named = environment.getOrDefault("SHADERPROOF_ANGLE_DIR", "");
    if (!named.isEmpty()) {
      return Optional.of(Path.of(named));
    }
    String data = environment.getOrDefault("XDG_DATA_HOME", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    Path installed =
        (data.isEmpty() ? Path.of(home, ".local", "share") : Path.of(data))
            .resolve("shaderproof/angle");
    return Files.isDirectory(installed) ? Optional.of(installed) : Optional.empty();
  }
}
