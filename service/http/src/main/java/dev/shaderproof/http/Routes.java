package dev.shaderproof.http;

import dev.shaderproof.api.DriverList;
import dev.shaderproof.api.JobKind;
import dev.shaderproof.api.ShaderService;
import dev.shaderproof.engine.Readiness;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.io.IOException;
import java.time.Duration;

/** Gives each {@link Route} its Javalin handler. */
final class Routes {
  private static final String PROMETHEUS = "text/plain; version=0.0.4; charset=utf-8";

  private final ShaderService service;
  private final ServerConfig config;
  private final Jobs jobs;
  private final StaticFiles files = new StaticFiles();

  private Routes(ShaderService service, ServerConfig config) {
    this.service = service;
    this.config = config;
    this.jobs = new Jobs(service, config.limits);
  }

  static void register(JavalinConfig setup, ShaderService service, ServerConfig config) {
    Routes routes = new Routes(service, config);
    for (Route route : Route.values()) {
      Handler handler = context -> routes.handle(route, context);
      if (route.kind == Route.Kind.JOB) {
        setup.routes.post(route.path, handler);
      } else {
        setup.routes.get(route.path, handler);
        setup.routes.head(route.path, handler);
      }
    }
  }

  private void handle(Route route, Context context) throws IOException {
    Exchange exchange = Exchange.of(context);
    Reply reply;
    try {
      reply = reply(route, context, exchange);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      reply = Problems.reply(failure, exchange.id);
    }
    ReplyWriter.send(context, reply, config.limits);
  }

  private Reply reply(Route route, Context context, Exchange exchange) {
    return switch (route) {
      case CHECK -> jobs.check(exchange);
      case EVAL -> jobs.eval(exchange);
      case COMPILE -> jobs.run(JobKind.COMPILE, exchange);
      case RENDER -> jobs.render(exchange, Wanted.from(context.header("Accept")));
      case COMPUTE -> jobs.run(JobKind.COMPUTE, exchange);
      case COMPARE -> jobs.compare(exchange);
      case DRIVERS -> JsonReplies.of(200, new DriverList(service.drivers()));
      case METRICS -> Reply.text(PROMETHEUS, config.metrics.scrape());
      case LIVENESS -> Reply.text(Reply.PLAIN, "ok\n");
      case READINESS -> readiness();
      case OPENAPI, DOCS, PLAYGROUND, WEB, WEBJARS -> files.reply(route, context);
    };
  }

  private Reply readiness() {
    Readiness readiness = config.readiness.get();
    if (!readiness.ready()) {
      throw Problems.refusal(503, "not-ready", readiness.detail(), Duration.ofSeconds(5));
    }
    return Reply.text(Reply.PLAIN, "ready: " + readiness.detail() + "\n");
  }
}
