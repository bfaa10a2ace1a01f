package dev.shaderproof.engine.driver;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** The operating system. */
final class Host {
  private static final String NAME = System.getProperty("os.name");

  private Host() {}

  static boolean isLinux() {
    return NAME.startsWith("Linux");
  }

  static boolean isWindows() {
    return NAME.startsWith("Windows");
  }

  static boolean isMac() {
    return NAME.startsWith("Mac");
  }

  /** The memory that a process has in RAM, or 0 where the system does not tell. */
  static long residentBytes(long pid) {
    if (!isLinux()) {
      return 0;
    }
    try (InputStream in = new FileInputStream("/proc/" + pid + "/status")) {
      String status = new String(in.readAllBytes(), US_ASCII);
      int start = status.indexOf("VmRSS:");
      return start < 0
          ? 0
          : 1024
              * Long.parseLong(
                  status.substring(start + "VmRSS:".length(), status.indexOf("kB", start)).strip());
    } catch (IOException e) {
      return 0;
    }
  }
}
