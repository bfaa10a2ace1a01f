package dev.shaderproof.fleet;

import io.nats.client.AuthHandler;
import io.nats.client.Nats;
import io.nats.client.Options;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Turns a {@link FleetConfig} into jnats's options, or says what is wrong with it. */
final class NatsOptions {

  private NatsOptions() {}

  static Options.Builder of(FleetConfig config) {
    Options.Builder options =
        Options.builder()
            .noReconnect()
            .connectionTimeout(Duration.ofSeconds(5))
            .pingInterval(Duration.ofSeconds(10))
            // Tells a request that nobody listens to apart from one that timed out.
            .reportNoResponders()
            .useTimeoutException()
            // TLS checks the name that was given, not the address that it stands for.
            .noResolveHostnames();
    try {
      config.urls.forEach(options::server);
    } catch (IllegalArgumentException quotingThePassword) {
      throw new IllegalArgumentException(
          "'" + config + "' is not a NATS URL such as nats://127.0.0.1:4222");
    }
    if (config.credentialsFile != null) {
      options.authHandler(credentials(readable(config.credentialsFile)));
    }
    if (config.usesTls()) {
      options.sslContext(Tls.context(config));
    }
    return options;
  }

  static Path readable(Path file) {
    if (Files.isDirectory(file) || !Files.isReadable(file)) {
      throw new IllegalArgumentException("cannot read " + file);
    }
    return file;
  }

  private static AuthHandler credentials(Path file) {
    String path = file.toString();
    for (AuthHandler reading : List.of(Nats.credentials(path), Nats.credentials(null, path))) {
      try {
        if (reading.getID().length > 0) {
          return reading;
        }
      } catch (IllegalStateException notOfThisForm) {
        // Not passed on as a cause: it may quote the seed.
      }
    }
    throw new IllegalArgumentException(file + " holds neither NATS credentials nor an NKey seed");
  }
}
