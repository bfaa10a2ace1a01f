package dev.shaderproof.fleet;

import io.nats.client.AuthHandler;
import io.nats.client.Nats;
import io.nats.client.Options;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a {@link FleetConfig} into jnats's options, or says what is wrong with it. */
final class NatsOptions {

  private static final int PERIODIC_PINGS_OUT = 2;

  /** After about this long with no answer to a ping, NATS is taken to be gone. */
  private static final Duration SILENCE = Duration.ofSeconds(20);

  private NatsOptions() {}

  /**
   * Throws {@link UnknownHostException} if no server has an address at the moment.
   *
   * @param flushes how many flushes and drains may be under way at once
   */
  static Options.Builder of(FleetConfig config, int flushes) throws UnknownHostException {
    // Each of those is a ping too, and jnats ends a connection that has too many pings out.
    int pings = PERIODIC_PINGS_OUT + flushes;
    Options.Builder options =
        Options.builder()
            .noReconnect()
            .connectionTimeout(Duration.ofSeconds(5))
            .maxPingsOut(pings)
            .pingInterval(SILENCE.dividedBy(pings))
            // Tells a request that nobody listens to apart from one that timed out.
            .reportNoResponders()
            .useTimeoutException()
            // TLS checks the name that was given, not the address that it stands for.
            .hostnameResolveMode(Options.HostnameResolveMode.HappyEyeballs);
    Map<String, String> namesByAddress = addServers(config, options);
    if (config.credentialsFile != null) {
      options.authHandler(credentials(readable(config.credentialsFile)));
    }
    if (config.usesTls()) {
      options.sslContext(Tls.context(config, namesByAddress));
    }
    return options;
  }

  /** Gives the names of those that are dialled by their address. */
  private static Map<String, String> addServers(FleetConfig config, Options.Builder options)
      throws UnknownHostException {
    Map<String, String> namesByAddress = new HashMap<>();
    int unknown = 0;
    for (NatsUrl url : config.urls) {
      try {
        String host = url.needsAddress() ? addressOf(url.host()) : url.host();
        options.server(url.dialling(host));
        if (url.needsAddress()) {
          namesByAddress.put(host, url.host());
        }
      } catch (UnknownHostException e) {
        if (++unknown == config.urls.size()) {
          throw e;
        }
      } catch (IllegalArgumentException quotingThePassword) {
        throw new IllegalArgumentException(
            "'" + url + "' is not a NATS URL such as nats://127.0.0.1:4222");
      }
    }
    return namesByAddress;
  }

  private static String addressOf(String host) throws UnknownHostException {
    InetAddress first = InetAddress.getAllByName(host)[0];
    return first instanceof Inet6Address
        ? "[" + first.getHostAddress() + "]"
        : first.getHostAddress();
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
