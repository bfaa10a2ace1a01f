package dev.shaderproof.http;

import dev.shaderproof.api.ShaderService;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.http.access.Access;
import dev.shaderproof.http.access.Clients;
import dev.shaderproof.http.access.ConnectionShare;
import dev.shaderproof.http.body.ByteBudget;
import dev.shaderproof.http.reply.LingeringEndPoint;
import dev.shaderproof.http.reply.Problems;
import dev.shaderproof.http.stream.StreamGate;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.channels.SelectionKey;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.eclipse.jetty.io.ManagedSelector;
import org.eclipse.jetty.io.SocketChannelEndPoint;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.eclipse.jetty.websocket.server.ServerWebSocketContainer;

/** Serves a {@link ShaderService} over HTTP, with the playground. */
public final class ShaderServer implements AutoCloseable {
  private static final int SPARE_THREADS = 32;
  private static final int BACKLOG = 1024;
  private static final Duration KEEP_ALIVE = Duration.ofSeconds(75);
  private static final Duration KEEP_ALIVE_WHEN_FULL = Duration.ofSeconds(2);

  private final Javalin javalin;
  private final FrontDoor door;
  private final URI uri;
  private final Limits limits;
  private final CountDownLatch stopped = new CountDownLatch(1);

  private ShaderServer(ShaderService service, ServerConfig config) {
    InetAddress address = resolve(config.host);
    boolean loopback = address.isLoopbackAddress();
    Access access = new Access(config.accessRules(loopback));
    Clients clients =
        new Clients(
            config.rateLimit(loopback), config.trustedProxies, config.limits, System::nanoTime);
    limits = config.limits;
    Jobs jobs = new Jobs(service, limits);
    Routes routes = new Routes(service, config, jobs);
    ByteBudget budget = new ByteBudget(limits);
    StreamGate streams = new StreamGate(service, limits, budget, jobs::anyHasADriver);
    door = new FrontDoor(config, access, clients, routes, budget, streams);
    ServerSocketChannel socket = listen(address, config);
    javalin =
        Javalin.start(
            setup -> {
              configure(setup, socket, clients);
              routes.register(setup);
            });
    String host = address.isAnyLocalAddress() ? "127.0.0.1" : config.host;
    boolean bareIpv6 = host.contains(":") && !host.startsWith("[");
    uri = URI.create("http://" + (bareIpv6 ? "[" + host + "]" : host) + ":" + javalin.port());
  }

  /**
   * Returns once the server takes requests.
   *
   * @throws IllegalArgumentException if the settings are wrong or unsafe
   * @throws UncheckedIOException if the address cannot be listened on
   */
  public static ShaderServer start(ShaderService service, ServerConfig config) {
    return new ShaderServer(service, config);
  }

  /** Where this machine reaches the server, with no trailing slash. */
  public URI uri() {
    return uri;
  }

  public int port() {
    return uri.getPort();
  }

  /** Waits until the server has been closed. */
  public void join() throws InterruptedException {
    stopped.await();
  }

  /** Refuses new jobs, answers those in hand, and stops. The service stays open. */
  @Override
  public void close() {
    door.drain(
        Duration.ofMillis(limits.get(Limit.TIMEOUT_MS)).plusMillis(limits.get(Limit.STALL_MS)));
    javalin.stop();
    stopped.countDown();
  }

  private void configure(JavalinConfig setup, ServerSocketChannel socket, Clients clients) {
    setup.startup.showJavalinBanner = false;
    setup.startup.showOldJavalinVersionWarning = false;
    setup.startup.startupWatcherEnabled = false;
    setup.http.compressionStrategy = CompressionStrategy.NONE;

    // A job holds its thread, so there are more threads than jobs can take.
    long threads = 2L * limits.get(Limit.REQUESTS) + SPARE_THREADS;
    QueuedThreadPool pool = new QueuedThreadPool((int) Math.min(threads, Integer.MAX_VALUE), 4);
    pool.setName("http");
    setup.jetty.threadPool = pool;
    setup.jetty.modifyServer(
        server -> {
          ServerWebSocketContainer.ensure(server);
          server.setHandler(door);
          server.setErrorHandler(Problems.forJetty());
        });
    setup.jetty.modifyServletContextHandler(
        context -> context.setErrorHandler(Problems.forJetty()));
    setup.jetty.addConnector((server, http) -> connector(server, http, socket, clients));
  }

  private ServerConnector connector(
      Server server, HttpConfiguration http, ServerSocketChannel socket, Clients clients) {
    http.setIdleTimeout(limits.get(Limit.STALL_MS));
    // Otherwise a token is read as an earlier one on the connection that differs only in case.
    http.setHeaderCacheCaseSensitive(true);
    HttpConnectionFactory connections = new HttpConnectionFactory(http);
    connections.setInputBufferSize(32 << 10);
    ServerConnector connector =
        new ServerConnector(server, 1, 1, connections) {
          @Override
          protected SocketChannelEndPoint newEndPoint(
              SocketChannel channel, ManagedSelector selector, SelectionKey key) {
            SocketChannelEndPoint endPoint =
                new LingeringEndPoint(channel, selector, key, getScheduler());
            endPoint.setIdleTimeout(getIdleTimeout());
            return endPoint;
          }
        };
    connector.setIdleTimeout(KEEP_ALIVE.toMillis());
    connector.setAcceptedTcpNoDelay(true);
    connector.addBean(new ConnectionShare(clients, limits));
    NetworkConnectionLimit limit =
        new NetworkConnectionLimit(limits.get(Limit.CONNECTIONS), connector);
    limit.setEndPointIdleTimeout(KEEP_ALIVE_WHEN_FULL.toMillis());
    server.addBean(limit);
    try {
      connector.open(socket);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return connector;
  }

  private static InetAddress resolve(String host) {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException("cannot serve on '" + host + "': no such host", e);
    }
  }

  // Bound before Jetty starts, so that a port in use is one sentence and leaves no threads behind.
  private static ServerSocketChannel listen(InetAddress address, ServerConfig config) {
    try {
      ServerSocketChannel socket = ServerSocketChannel.open();
      try {
        return socket.bind(new InetSocketAddress(address, config.port), BACKLOG);
      } catch (IOException e) {
        socket.close();
        throw e;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot listen on " + config.host + ":" + config.port + ": " + e.getMessage(), e);
    }
  }
}
