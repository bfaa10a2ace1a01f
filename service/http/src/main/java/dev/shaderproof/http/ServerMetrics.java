package dev.shaderproof.http;

import dev.shaderproof.api.Timings;
import dev.shaderproof.engine.config.EngineListener;
import dev.shaderproof.http.body.ByteBudget;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What /metrics shows. Give it to the engine as its listener, and to the server. */
public final class ServerMetrics implements EngineListener {
  private static final Duration[] BUCKETS =
      LongStream.of(1, 2, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 10_000, 60_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

  private final Family<Timer> requests =
      timers("shaderproof.http.requests", "From a request's first byte to its answer's last");
  private final Family<Timer> phases =
      timers("shaderproof.job.phase", "Time in each phase of a job");
  private final Family<Counter> jobs = counters("shaderproof.jobs", "Jobs answered");
  private final Family<Counter> cache =
      counters("shaderproof.program.cache", "Jobs whose linked program a worker had, or had not");
  private final Family<Counter> restarts =
      counters("shaderproof.worker.restarts", "Workers that were ended or lost");
  private final Family<AtomicInteger> queues = new Family<>(this::newQueueDepth);

  public ServerMetrics() {
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
  }

  @Override
  public void jobFinished(String route, String driver, boolean ok, Timings timings) {
    jobs.with("route", route, "driver", driver, "verdict", ok ? "ok" : "failed").increment();
    phase("check", driver, timings.checkMs());
    phase("queue", driver, timings.queueMs());
    phase("compile", driver, timings.compileMs());
    phase("run", driver, timings.runMs());
    phase("encode", driver, timings.encodeMs());
    phase("total", driver, timings.totalMs());
    Boolean cached = timings.programCached();
    if (cached != null) {
      cache.with("driver", driver, "result", cached ? "hit" : "miss").increment();
      // So that a queue that has never been needed shows as 0, not as absent.
      queues.with("driver", driver);
    }
  }

  @Override
  public void queueChanged(String driver, int depth) {
    queues.with("driver", driver).set(depth);
  }

  @Override
  public void workerRestarted(String driver, String reason) {
    restarts.with("driver", driver, "reason", reason).increment();
  }

  void requestFinished(String route, int status, long nanos) {
    requests
        .with("route", route, "status", Integer.toString(status))
        .record(nanos, TimeUnit.NANOSECONDS);
  }

  void watch(ByteBudget budget, Supplier<Number> requestsInHand, Supplier<Number> streams) {
    Gauge.builder("shaderproof.streams", streams).description("Open streams").register(registry);
    Gauge.builder("shaderproof.http.in.flight.bytes", budget::used)
        .description("What counts against maxBytesInFlight")
        .register(registry);
    Gauge.builder("shaderproof.http.in.flight.requests", requestsInHand)
        .description("Requests being read, run or answered")
        .register(registry);
  }

  String scrape() {
    return registry.scrape();
  }

  private void phase(String phase, String driver, @Nullable Double millis) {
    if (millis != null) {
      phases
          .with("phase", phase, "driver", driver)
          .record((long) (millis * 1e6), TimeUnit.NANOSECONDS);
    }
  }

  private AtomicInteger newQueueDepth(String[] tags) {
    AtomicInteger depth = new AtomicInteger();
    Gauge.builder("shaderproof.queue.depth", depth::get)
        .description("Jobs that wait for a worker")
        .tags(tags)
        .register(registry);
    return depth;
  }

  private Family<Timer> timers(String name, String help) {
    return new Family<>(
        tags ->
            Timer.builder(name)
                .description(help)
                .tags(tags)
                .serviceLevelObjectives(BUCKETS)
                .register(registry));
  }

  private Family<Counter> counters(String name, String help) {
    return new Family<>(
        tags -> Counter.builder(name).description(help).tags(tags).register(registry));
  }

  /** The meters of one name, kept by their tags so that no request pays for registering one. */
  private static final class Family<M> {
    private final Map<List<String>, M> byTags = new ConcurrentHashMap<>();
    private final Function<List<String>, M> register;

    Family(Function<String[], M> register) {
      this.register = tags -> register.apply(tags.toArray(String[]::new));
    }

    M with(String... tags) {
      return byTags.computeIfAbsent(List.of(tags), register);
    }
  }
}
