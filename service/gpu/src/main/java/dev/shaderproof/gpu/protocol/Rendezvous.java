package dev.shaderproof.gpu.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The private folder in which a worker meets its server. It holds the socket and the worker's copy
 * of LWJGL's libraries, and is removed as soon as the driver is open.
 */
public record Rendezvous(Path folder) {
  private static final String PREFIX = "shaderproof-worker-";

  /** A socket's path may have about 100 bytes in all. */
  private static final int MAX_PARENT_BYTES = 55;

  public static Rendezvous create() throws IOException {
    Path parent = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
    Path shorter = Path.of("/tmp");
    if (parent.toString().getBytes(UTF_8).length > MAX_PARENT_BYTES && Files.isWritable(shorter)) {
      parent = shorter;
    }
    return new Rendezvous(Files.createTempDirectory(parent, PREFIX));
  }

  public UnixDomainSocketAddress socket() {
    return UnixDomainSocketAddress.of(folder.resolve("s"));
  }

  /** Removes the folder, and says whether it is gone. Windows keeps libraries that are in use. */
  public boolean remove() {
    if (!String.valueOf(folder.getFileName()).startsWith(PREFIX) || !Files.exists(folder)) {
      return !Files.exists(folder);
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
      Files.deleteIfExists(folder);
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
