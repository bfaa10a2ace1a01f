package dev.shaderproof.cli.serve;

import static java.util.Objects.requireNonNullElse;

import dev.shaderproof.api.ShaderService;
import dev.shaderproof.cli.call.Action;
import dev.shaderproof.cli.call.Context;
import dev.shaderproof.cli.call.ExitStatus;
import dev.shaderproof.cli.call.Release;
import dev.shaderproof.cli.report.Text;
import dev.shaderproof.cli.service.EngineOptions;
import dev.shaderproof.engine.Engine;
import dev.shaderproof.engine.Readiness;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.fleet.FleetConfig;
import dev.shaderproof.fleet.FleetService;
import dev.shaderproof.http.ServerConfig;
import dev.shaderproof.http.ServerMetrics;
import dev.shaderproof.http.ShaderServer;
import dev.shaderproof.http.warm.WarmUp;
import dev.shaderproof.project.file.UsageException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Serve the REST API and the playground.",
    footer = "%nWith SHADERPROOF_TOKEN set, callers must send it as their bearer token.")
public final class ServeCommand implements Action {
  /** From the JVM's start. It leaves room for the launcher and a probe within five seconds. */
  private static final Duration WARM_BY = Duration.ofMillis(4550);

  /** Long enough for a frame that is quick, and far below the pace of a display. */
  private static final Duration BUSY_WAIT = Duration.ofMillis(4);

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Default: SHADERPROOF_HOST, else 127.0.0.1.")
  @Nullable String host;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "0 takes a free one. Default: SHADERPROOF_PORT, else 8080.")
  @Nullable String port;

  @Option(names = "--allow-anonymous", description = "Serve beyond loopback without a token.")
  boolean anonymous;

  @Option(
      names = "--allow-origin",
      paramLabel = "URL",
      split = ",",
      description = "Let pages from this origin call the API.")
  List<String> origins = new ArrayList<>();

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      split = ",",
      description = "Accept this Host header too.")
  List<String> hosts = new ArrayList<>();

  @Option(
      names = "--trusted-proxy",
      paramLabel = "ADDRESS",
      split = ",",
      description = "Believe this address or CIDR range about who the client is.")
  List<String> proxies = new ArrayList<>();

  @Option(
      names = "--rate-limit",
      paramLabel = "N",
      description = "Requests a second for each client; 0 for no limit. Default: on off loopback.")
  @Nullable Integer rateLimit;

  @Option(names = "--access-log", description = "Log each request.")
  boolean accessLog;

  @Option(
      names = "--no-warm-up",
      description = "Be ready at once, though slow until the JVM has compiled the server.")
  boolean noWarmUp;

  @Option(
      names = "--no-busy-wait",
      description = "Let cores sleep between a client's quick redraws, which is slower.")
  boolean noBusyWait;

  @Mixin EngineOptions engineOptions = new EngineOptions();

  @Option(names = "--list-limits", description = "List the limits and their values, and stop.")
  boolean listLimits;

  @Mixin FleetOptions fleetOptions = new FleetOptions();

  @Override
  public int run(Context context) throws InterruptedException {
    if (listLimits) {
      return listLimits(context);
    }
    ServerMetrics metrics = new ServerMetrics();
    Engine engine = engineOptions.start(context, metrics);
    ShaderService service = engine;
    Supplier<Readiness> readiness = engine::readiness;
    WarmUp warmUp = new WarmUp();
    ShaderServer server;
    try {
      FleetConfig fleetConfig = fleetOptions.config(context);
      if (fleetConfig != null) {
        FleetService fleet = FleetService.connect(engine, fleetConfig);
        service = fleet;
        readiness = fleet::readiness;
      }
      readiness = noWarmUp ? readiness : warmUp.before(readiness);
      server = ShaderServer.start(service, config(context, engine.limits(), readiness, metrics));
    } catch (IllegalArgumentException | UncheckedIOException e) {
      service.close();
      throw UsageException.of(e);
    }
    stopOnExit(server, service);
    context.out().println("Shaderproof " + Release.version() + " is serving on " + server.uri());
    context.out().flush();
    engine.warmUp();
    if (!noWarmUp) {
      warmUp.run(WARM_BY.minusMillis(ManagementFactory.getRuntimeMXBean().getUptime()));
    }
    server.join();
    return ExitStatus.PASSED;
  }

  private ServerConfig config(
      Context context, Limits limits, Supplier<Readiness> readiness, ServerMetrics metrics) {
    return ServerConfig.builder()
        .host(setting(host, context.variable("SHADERPROOF_HOST"), "127.0.0.1"))
        .port(port(context))
        .token(context.token())
        .anonymous(anonymous)
        .allowedOrigins(origins)
        .allowedHosts(hosts)
        .trustedProxies(proxies)
        .rateLimit(rateLimit)
        .accessLog(accessLog)
        .busyWait(noBusyWait || !Cores.areFreeToSpin() ? Duration.ZERO : BUSY_WAIT)
        .limits(limits)
        .readiness(readiness)
        .metrics(metrics)
        .build();
  }

  private int port(Context context) {
    String text = setting(port, context.variable("SHADERPROOF_PORT"), "8080");
    if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 65_535) {
      throw new UsageException("the port must be a number up to 65535, not '" + text + "'");
    }
    return Integer.parseInt(text);
  }

  private static String setting(@Nullable String option, @Nullable String variable, String usual) {
    return option != null ? option : requireNonNullElse(variable, usual);
  }

  /** One hook for both, in this order, so that running jobs finish before their workers go. */
  private static void stopOnExit(ShaderServer server, ShaderService service) {
    Runnable stop =
        () -> {
          try (service) {
            server.close();
          }
        };
    Runtime.getRuntime().addShutdownHook(new Thread(stop, "shutdown"));
  }

  private int listLimits(Context context) {
    Limits limits = engineOptions.limits();
    List<List<String>> rows = new ArrayList<>();
    for (Limit limit : Limit.values()) {
      rows.add(List.of(limit.key(), String.valueOf(limits.get(limit)), limit.description()));
    }
    Text.table(rows).forEach(context.out()::println);
    return ExitStatus.PASSED;
  }
}
