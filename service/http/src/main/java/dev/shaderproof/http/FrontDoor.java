package dev.shaderproof.http;

import dev.shaderproof.api.ProblemException;
import dev.shaderproof.http.access.Access;
import dev.shaderproof.http.access.Clients;
import dev.shaderproof.http.body.BodyIntake;
import dev.shaderproof.http.body.ByteBudget;
import dev.shaderproof.http.reply.LingeringEndPoint;
import dev.shaderproof.http.reply.Problems;
import dev.shaderproof.http.reply.Reply;
import dev.shaderproof.http.reply.ReplyWriter;
import dev.shaderproof.http.reply.RequestId;
import dev.shaderproof.http.stream.StreamGate;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Stands before Javalin. It decides from the headers whether a request may come in, and lets it
 * through only once its whole body is here, so that a slow sender holds no thread. Jobs and files
 * are answered here: the servlet layer would add a third to the code that a check runs.
 */
final class FrontDoor extends Handler.Wrapper {
  private static final Logger ACCESS_LOG = LoggerFactory.getLogger("dev.shaderproof.access");

  private static final HttpField[] ALWAYS = {
    new PreEncodedHttpField(
        "Content-Security-Policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:;"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"),
    new PreEncodedHttpField("X-Content-Type-Options", "nosniff"),
    new PreEncodedHttpField("Referrer-Policy", "same-origin"),
  };

  private final ServerConfig config;
  private final Access access;
  private final Clients clients;
  private final Routes routes;
  private final ByteBudget budget;
  private final StreamGate streams;
  private final RedrawLoop redraws;
  private final Object idle = new Object();
  private int inHand;
  private volatile boolean draining;

  FrontDoor(
      ServerConfig config,
      Access access,
      Clients clients,
      Routes routes,
      ByteBudget budget,
      StreamGate streams) {
    this.config = config;
    this.access = access;
    this.clients = clients;
    this.routes = routes;
    this.budget = budget;
    this.streams = streams;
    this.redraws = new RedrawLoop(config.busyWait);
    config.metrics.watch(budget, this::inHand, streams::open);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Exchange exchange = Exchange.begin(request, budget.newLease());
    for (HttpField field : ALWAYS) {
      response.getHeaders().add(field);
    }
    response.getHeaders().add(RequestId.HEADER, exchange.id());
    // A job may run for longer than a transfer may stand still.
    request.addIdleTimeoutListener(timeout -> false);
    count(1);
    noticeRedrawLoop(exchange);
    Request.addCompletionListener(request, failure -> finish(request, response, exchange));

    Refusal refusal = new Refusal(request, response, callback, exchange);
    try {
      Route asked = exchange.route();
      access.checkSite(
          request, response.getHeaders(), asked != null && asked.kind == Route.Kind.HEALTH);
      if (asked != null && request.getMethod().equals("OPTIONS")) {
        Access.answerOptions(asked.methods(), response);
        callback.succeeded();
        return true;
      }
      Route route = admit(request, response.getHeaders(), exchange);
      Runnable answer =
          () ->
              ReplyWriter.send(response, replyAtLeisure(route, exchange), config.limits, callback);
      switch (route.kind) {
        case JOB ->
            new BodyIntake(request, exchange.body(), config.limits, answer, refusal::send).run();
        case STREAM -> {
          String client = clients.areLimited() ? clients.identify(request) : null;
          streams.upgrade(request, response, callback, exchange.id(), client);
        }
        case FILE -> answer.run();
        case QUERY, HEALTH -> passOn(exchange, response, callback);
      }
    } catch (ProblemException problem) {
      refusal.send(problem);
    }
    return true;
  }

  private void noticeRedrawLoop(Exchange exchange) {
    if (!config.busyWait.isZero()
        && redraws.continuesWith(exchange.endPoint(), exchange.request().getBeginNanoTime())
        && inHand() == 1
        && streams.open() == 0) {
      exchange.loan().allowBusyWait(config.busyWait);
    }
  }

  private Route admit(Request request, HttpFields.Mutable headers, Exchange exchange) {
    Route route = exchange.route();
    if (route == null) {
      throw Problems.notFound();
    }
    if (!route.takes(request.getMethod())) {
      headers.put(HttpHeader.ALLOW, route.methods());
      throw Problems.refusal(405, null, route.path + " takes only " + route.methods(), null);
    }
    if (draining && (route.kind == Route.Kind.JOB || route == Route.READINESS)) {
      headers.put(HttpHeader.CONNECTION, "close");
      throw Problems.shuttingDown();
    }
    if (route.isGuarded()) {
      // Counted before the token is looked at, so that guessing it is slow too.
      if (clients.areLimited()) {
        Runnable leave = clients.enter(clients.identify(request));
        Request.addCompletionListener(request, failure -> leave.run());
      }
      access.checkToken(request, headers);
    }
    return route;
  }

  /**
   * Stops the connection's idle clock while a job runs. A tick that fell between two writes of the
   * answer would cut it short. A check's answer is one write, and is spared the cost.
   */
  private Reply replyAtLeisure(Route route, Exchange exchange) {
    if (route == Route.CHECK) {
      return routes.reply(route, exchange);
    }
    LingeringEndPoint endPoint = exchange.endPoint();
    long patience = endPoint.getIdleTimeout();
    endPoint.setIdleTimeout(0);
    try {
      Reply reply = routes.reply(route, exchange);
      if (exchange.loan().pixels() != null) {
        redraws.drew(endPoint);
        endPoint.lingerOnce(exchange.loan().busyWait());
      }
      return reply;
    } finally {
      endPoint.notIdle();
      endPoint.setIdleTimeout(patience);
    }
  }

  private void passOn(Exchange exchange, Response response, Callback callback) {
    Request request = exchange.request();
    exchange.attach();
    try {
      if (!super.handle(request, response, callback)) {
        Response.writeError(request, response, callback, 404);
      }
    } catch (Exception e) {
      callback.failed(e);
    }
  }

  private void finish(Request request, Response response, Exchange exchange) {
    if (exchange.loan().pixels() == null) {
      exchange.endPoint().stopLingering();
    }
    exchange.loan().close();
    exchange.body().memory.close();
    count(-1);
    long nanos = System.nanoTime() - request.getBeginNanoTime();
    // The route, never the path: nothing that a caller wrote reaches a label or the log.
    String route = exchange.route() == null ? "other" : exchange.route().path;
    config.metrics.requestFinished(route, response.getStatus(), nanos);
    if (config.accessLog) {
      ACCESS_LOG.info(
          "id={} client={} route={} status={} ms={}",
          exchange.id(),
          clients.identify(request),
          route,
          response.getStatus(),
          TimeUnit.NANOSECONDS.toMicros(nanos) / 1000.0);
    }
  }

  private void count(int change) {
    synchronized (idle) {
      inHand += change;
      if (inHand == 0) {
        idle.notifyAll();
      }
    }
  }

  private int inHand() {
    synchronized (idle) {
      return inHand;
    }
  }

  /** Refuses new jobs from now on, ends the streams, and waits for the requests in hand. */
  void drain(Duration patience) {
    draining = true;
    streams.close();
    long deadline = System.nanoTime() + patience.toNanos();
    synchronized (idle) {
      try {
        while (inHand > 0 && deadline - System.nanoTime() > 0) {
          TimeUnit.NANOSECONDS.timedWait(idle, deadline - System.nanoTime());
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
