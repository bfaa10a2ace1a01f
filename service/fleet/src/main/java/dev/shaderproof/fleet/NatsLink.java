package dev.shaderproof.fleet;

import io.nats.client.AuthenticationException;
import io.nats.client.Connection;
import io.nats.client.ErrorListener;
import io.nats.client.Nats;
import io.nats.client.Options;
import java.io.IOException;
import java.net.SocketException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A connection to NATS that is replaced by a new one whenever it ends. jnats's own reconnection is
 * off: it gives up for good once its credentials are refused twice, and it would not see a renewed
 * certificate, or the new address of a host that we had to look up for it.
 */
final class NatsLink implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(NatsLink.class);
  private static final Duration RECONNECT_WAIT = Duration.ofMillis(500);

  private final FleetConfig config;
  private final String clientName;
  private final int drains;
  private final Thread keeper = Threads.daemon("fleet-link", this::keepUp);

  private Consumer<Connection> subscribe = connection -> {};
  private volatile @Nullable Connection connection;
  private volatile boolean closed;
  private volatile String lastComplaint = "";

  /** Its users may drain up to {@code drains} subscriptions at once. */
  NatsLink(FleetConfig config, String clientName, int drains) {
    this.config = config;
    this.clientName = clientName;
    this.drains = drains;
  }

  /**
   * Connects, or goes on trying in the background.
   *
   * @param subscribe sets up each new connection
   * @throws IllegalArgumentException if NATS is there, and trying again would not help
   */
  void open(Consumer<Connection> subscribe) {
    this.subscribe = subscribe;
    try {
      connect();
    } catch (IOException e) {
      LOG.warn("{} does not answer; trying until it does", this);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    keeper.start();
  }

  /** The connection, while messages can pass. */
  @Nullable Connection connection() {
    Connection current = connection;
    return current != null && current.getStatus() == Connection.Status.CONNECTED ? current : null;
  }

  @Override
  public String toString() {
    return "NATS at " + config;
  }

  /** Does not wait for an attempt that is under way: jnats swallows the interrupt. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    keeper.interrupt();
    try {
      flush();
      Connection last = connection;
      connection = null;
      if (last != null) {
        last.close();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void flush() throws InterruptedException {
    Connection current = connection();
    try {
      if (current != null) {
        current.flush(Duration.ofSeconds(5));
      }
    } catch (TimeoutException e) {
      LOG.warn("{} may have missed our last messages", this);
    }
  }

  /** Throws {@link IllegalArgumentException} where the settings are at fault. */
  private void connect() throws IOException, InterruptedException {
    Errors errors = new Errors();
    // Closing flushes once more.
    Options options =
        NatsOptions.of(config, drains + 1).connectionName(clientName).errorListener(errors).build();
    Connection fresh;
    try {
      fresh = Nats.connect(options);
    } catch (AuthenticationException e) {
      throw new IllegalArgumentException(
          this + " refused the credentials (--nats-creds, or user:password@ in the URL)");
    } catch (IOException e) {
      if (errors.tlsFailure == null) {
        throw e;
      }
      throw new IllegalArgumentException(
          "TLS with "
              + this
              + " failed (see --nats-tls-ca and --nats-tls-cert): "
              + errors.tlsFailure);
    }
    if (!adopt(fresh)) {
      fresh.close();
    }
  }

  private synchronized boolean adopt(Connection fresh) {
    if (closed) {
      return false;
    }
    connection = fresh;
    subscribe.accept(fresh);
    lastComplaint = "";
    LOG.info("connected to {}", this);
    return true;
  }

  private void keepUp() {
    try {
      while (!closed) {
        Thread.sleep(RECONNECT_WAIT.toMillis());
        Connection current = connection;
        if (current == null || current.getStatus() == Connection.Status.CLOSED) {
          reconnect();
        }
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private void reconnect() throws InterruptedException {
    try {
      connect();
    } catch (IllegalArgumentException refused) {
      complain(refused.getMessage() + "; trying until that is mended");
    } catch (IOException | IllegalStateException e) {
      LOG.debug("{} is still out of reach", this);
    }
  }

  /** Each cause is logged once, not at every attempt. */
  private void complain(String complaint) {
    if (!closed && !complaint.equals(lastComplaint)) {
      lastComplaint = complaint;
      LOG.warn("{}", complaint);
    }
  }

  /** Listens to one attempt, and to the connection that it makes. */
  private final class Errors implements ErrorListener {
    volatile @Nullable String tlsFailure;

    @Override
    public void errorOccurred(Connection source, String error) {
      if (source.equals(connection)) {
        complain(NatsLink.this + ": " + error);
      }
    }

    @Override
    public void exceptionOccurred(Connection source, Exception failure) {
      Throwable cause = failure;
      while (cause.getCause() != null && !(cause instanceof SSLException)) {
        cause = cause.getCause();
      }
      String message = Objects.toString(cause.getMessage(), "");
      // jnats has no type for a server that demands TLS, or lacks it.
      if (cause instanceof SSLException || message.startsWith("SSL ")) {
        tlsFailure = message;
      }
      if (source.equals(connection)) {
        complain(
            NatsLink.this
                + ": "
                + (cause instanceof SocketException ? "the connection is down" : cause));
      }
    }
  }
}
