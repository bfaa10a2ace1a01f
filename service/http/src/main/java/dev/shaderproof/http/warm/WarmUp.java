package dev.shaderproof.http.warm;

import dev.shaderproof.api.Job;
import dev.shaderproof.api.Json;
import dev.shaderproof.engine.Engine;
import dev.shaderproof.engine.Readiness;
import dev.shaderproof.engine.config.EngineConfig;
import dev.shaderproof.http.ServerConfig;
import dev.shaderproof.http.ServerMetrics;
import dev.shaderproof.http.ShaderServer;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Checks sample shaders over HTTP for a while. They go to a second server, on loopback and with a
 * token that nobody else has: it runs the same code as the real one, and shares no metric, log,
 * limit or cache with it.
 */
public final class WarmUp {
  private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);

  private volatile boolean done;

  /** Says that the server is not ready until this has run, and then asks {@code rest}. */
  public Supplier<Readiness> before(Supplier<Readiness> rest) {
    return () -> {
      Readiness readiness = rest.get();
      return done || !readiness.ready() ? readiness : new Readiness(false, "warming up");
    };
  }

  /** Works for so long, and gives the number of checks. A failure only leaves the JVM cold. */
  public int run(Duration time) {
    long end = System.nanoTime() + time.toNanos();
    ServerMetrics metrics = new ServerMetrics();
    String token = UUID.randomUUID().toString();
    EngineConfig driverless =
        EngineConfig.defaults().withDiscoverDrivers(false).withListener(metrics);
    ServerConfig config = ServerConfig.builder().port(0).token(token).metrics(metrics).build();
    int checks = 0;
    try (Engine engine = new Engine(driverless);
        ShaderServer server = ShaderServer.start(engine, config)) {
      List<byte[]> bodies = bodies();
      do {
        try (CheckCaller caller = new CheckCaller(server.uri(), token)) {
          do {
            caller.post(bodies.get(checks % bodies.size()), checks % 3 == 0);
          } while (++checks % bodies.size() != 0 && System.nanoTime() - end < 0);
        }
      } while (System.nanoTime() - end < 0);
    } catch (IOException | RuntimeException e) {
      LOG.warn("could not warm up, so the first requests will be slower: {}", e.toString());
    } finally {
      done = true;
    }
    return checks;
  }

  private static List<byte[]> bodies() throws IOException {
    List<byte[]> bodies = new ArrayList<>();
    for (Job job : SampleJobs.all()) {
      bodies.add(Json.mapper().writeValueAsBytes(job));
    }
    return bodies;
  }
}
