package dev.shaderproof.http;

import dev.shaderproof.api.Timings;
import dev.shaderproof.engine.EngineListener;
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

  // Looking a meter up in the registry costs as much as a small check.
  private final Map<List<String>, Timer> timers = new ConcurrentHashMap<>();
  private final Map<List<String>, Counter> counters = new ConcurrentHashMap<>();
  private final Map<String, AtomicInteger> queueDepths = new ConcurrentHashMap<>();

  public ServerMetrics() {
    new JvmMemoryMetrics().bindTo(registry);
    new JvmThreadMetrics().bindTo(registry);
    new UptimeMetrics().bindTo(registry);
  }

  @Override
  public void jobFinished(String route, String driver, boolean ok, Timings timings) {
    count("shaderproof.jobs", "route", route, "driver", driver, "verdict", ok ? "ok" : "failed");
    phase("check", driver, timings.checkMs());
    phase("queue", driver, timings.queueMs());
    phase("compile", driver, timings.compileMs());
    phase("run", driver, timings.runMs());
    phase("encode", driver, timings.encodeMs());
    phase("total", driver, timings.totalMs());
    Boolean cached = timings.programCached();
    if (cached != null) {
      count("shaderproof.program.cache", "driver", driver, "result", cached ? "hit" : "miss");
    }
  }

  @Override
  public void queueChanged(String driver, int depth) {
    queueDepths.computeIfAbsent(driver, this::newQueueDepth).set(depth);
  }

  @Override
  public void workerRestarted(String driver, String reason) {
    count("shaderproof.worker.restarts", "driver", driver, "reason", reason);
  }

  void requestFinished(String route, int status, long nanos) {
    timer("shaderproof.http.requests", "route", route, "status", Integer.toString(status))
        .record(nanos, TimeUnit.NANOSECONDS);
  }

  void watch(ByteBudget budget, Supplier<Number> requestsInHand) {
    Gauge.builder("shaderproof.http.in.flight.bytes", budget::used).register(registry);
    Gauge.builder("shaderproof.http.in.flight.requests", requestsInHand).register(registry);
  }

  String scrape() {
    return registry.scrape();
  }

  private AtomicInteger newQueueDepth(String driver) {
    AtomicInteger depth = new AtomicInteger();
    Gauge.builder("shaderproof.queue.depth", depth::get).tag("driver", driver).register(registry);
    return depth;
  }

  private void phase(String phase, String driver, @Nullable Double millis) {
    if (millis != null) {
      timer("shaderproof.job.phase", "phase", phase, "driver", driver)
          .record((long) (millis * 1e6), TimeUnit.NANOSECONDS);
    }
  }

  private Timer timer(String... nameThenTags) {
    return timers.computeIfAbsent(
        List.of(nameThenTags),
        key ->
            Timer.builder(key.get(0))
                .tags(tags(key))
                .serviceLevelObjectives(BUCKETS)
                .register(registry));
  }

  private void count(String... nameThenTags) {
    counters
        .computeIfAbsent(List.of(nameThenTags), key -> registry.counter(key.get(0), tags(key)))
        .increment();
  }

  private static String[] tags(List<String> nameThenTags) {
    return nameThenTags.stream().skip(1).toArray(String[]::new);
  }
}
