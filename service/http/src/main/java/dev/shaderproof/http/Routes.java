package dev.shaderproof.http;

import dev.shaderproof.api.DriverList;
import dev.shaderproof.api.JobKind;
import dev.shaderproof.api.ShaderService;
import dev.shaderproof.engine.Readiness;
import dev.shaderproof.http.body.Body;
import dev.shaderproof.http.reply.JsonReplies;
import dev.shaderproof.http.reply.Problems;
import dev.shaderproof.http.reply.Reply;
import dev.shaderproof.http.reply.Wanted;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.time.Duration;
import org.eclipse.jetty.http.HttpHeader;

/** Gives each {@link Route} its reply. */
final class Routes {
  private static final String PROMETHEUS = "text/plain; version=0.0.4; charset=utf-8";

  private final ShaderService service;
  private final ServerConfig config;
  private final Jobs jobs;
  private final StaticFiles files = new StaticFiles();

  Routes(ShaderService service, ServerConfig config, Jobs jobs) {
    this.service = service;
    this.config = config;
    this.jobs = jobs;
  }

  /** Hands Javalin the routes that {@link FrontDoor} does not answer itself. */
  void register(JavalinConfig setup) {
    for (Route route : Route.values()) {
      if (route.kind == Route.Kind.QUERY || route.kind == Route.Kind.HEALTH) {
        Handler handler = context -> send(context, reply(route, Exchange.of(context)));
        setup.routes.get(route.path, handler);
        setup.routes.head(route.path, handler);
      }
    }
  }

  private static void send(Context context, Reply reply) {
    reply.headers().forEach(context::header);
    context.status(reply.status()).contentType(reply.contentType()).result(reply.body());
  }

  /** A failure is a reply too. */
  Reply reply(Route route, Exchange exchange) {
    Body body = exchange.body();
    try {
      return switch (route) {
        case CHECK -> jobs.check(body);
        case EVAL -> jobs.eval(body);
        case COMPILE -> jobs.run(JobKind.COMPILE, body);
        case RENDER ->
            jobs.render(
                body,
                Wanted.from(exchange.request().getHeaders().get(HttpHeader.ACCEPT)),
                exchange.loan());
        case COMPUTE -> jobs.run(JobKind.COMPUTE, body);
        case COMPARE -> jobs.compare(body);
        case TRACE -> jobs.trace(body);
        case ASSIST -> jobs.assist(body);
        case STREAM -> throw new IllegalArgumentException("a stream has no reply");
        case DRIVERS -> JsonReplies.of(200, new DriverList(service.drivers()));
        case METRICS -> Reply.text(PROMETHEUS, config.metrics.scrape());
        case LIVENESS -> Reply.text(Reply.PLAIN, "ok\n");
        case READINESS -> readiness();
        case OPENAPI, DOCS, PLAYGROUND, WEB, WEBJARS -> files.reply(route, exchange.request());
      };
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      return Problems.reply(failure, exchange.id());
    }
  }

  private Reply readiness() {
    Readiness readiness = config.readiness.get();
    if (!readiness.ready()) {
      throw Problems.refusal(503, "not-ready", readiness.detail(), Duration.ofSeconds(5));
    }
    return Reply.text(Reply.PLAIN, "ready: " + readiness.detail() + "\n");
  }
}
