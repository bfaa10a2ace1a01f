package dev.shaderproof.fleet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shaderproof.api.Driver;
import dev.shaderproof.api.DriverList;
import dev.shaderproof.api.ShaderService;
import dev.shaderproof.engine.Engine;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import io.nats.client.Connection;
import io.nats.client.Dispatcher;
import io.nats.service.Service;
import io.nats.service.ServiceEndpoint;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Offers this machine's drivers to a fleet, as {@code NAME/<driver>}. It only dials out. */
public final class FleetWorker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(FleetWorker.class);

  private final ShaderService local;
  private final Limits limits;
  private final String name;
  private final NatsLink link;
  private final TakenJobs taken;
  private final List<JobIntake> intakes;
  private final byte[] driverList;
  private final AtomicReference<String> lastRefusal = new AtomicReference<>("");
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile @Nullable Service listing;

  private FleetWorker(ShaderService local, Limits limits, String name, FleetConfig config) {
    if (!Wire.NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "a worker's name is up to 64 letters, digits, '.', '-' and '_', not '" + name + "'");
    }
    this.local = local;
    this.limits = limits;
    this.name = name;
    this.taken = new TakenJobs(local, limits);
    List<Driver> drivers =
        local.drivers().stream()
            // Every server has a reference of its own.
            .filter(driver -> !driver.id().equals(Driver.REFERENCE))
            .map(driver -> driver.toBuilder().id(name + "/" + driver.id()).isDefault(false).build())
            .toList();
    this.link = new NatsLink(config, "shaderproof worker " + name, /* drains= */ drivers.size());
    this.driverList = Parcel.pack(new DriverList(drivers), Integer.MAX_VALUE).get(0);
    this.intakes =
        drivers.stream()
            .filter(driver -> driver.error() == null)
            .map(driver -> new JobIntake(driver.id(), limits.get(Limit.WORKERS), link, taken))
            .toList();
    for (Driver driver : drivers) {
      LOG.info("{}: {}", driver.id(), driver.error() == null ? driver.renderer() : driver.error());
    }
  }

  /**
   * Returns once connected, or with a warning if NATS is down: the worker then keeps trying. It
   * owns the engine from here on.
   *
   * @throws IllegalArgumentException if the name or the settings are wrong, or NATS refuses them
   */
  public static FleetWorker start(Engine engine, String name, FleetConfig config) {
    FleetWorker worker = start(engine, engine.limits(), name, config);
    engine.warmUp();
    return worker;
  }

  static FleetWorker start(ShaderService local, Limits limits, String name, FleetConfig config) {
    FleetWorker worker = new FleetWorker(local, limits, name, config);
    if (worker.intakes.isEmpty()) {
      LOG.warn("this machine has no working driver to offer; 'shaderproof drivers' says why");
    }
    worker.link.open(worker::subscribe);
    worker.intakes.forEach(JobIntake::open);
    return worker;
  }

  /** Waits until the worker has been closed. */
  public void join() throws InterruptedException {
    stopped.await();
  }

  /** Takes no more jobs, delivers those in hand, and closes the engine. */
  @Override
  public void close() {
    Service current = listing;
    if (current != null && link.connection() != null) {
      current.stop(false);
    }
    // All at once, since each may wait for a NATS that has fallen silent.
    intakes.forEach(JobIntake::close);
    intakes.forEach(JobIntake::awaitClosed);
    taken.finish(Duration.ofMillis(limits.get(Limit.TIMEOUT_MS)));
    link.close();
    local.close();
    stopped.countDown();
  }

  private void subscribe(Connection connection) {
    connection.createDispatcher(taken::handle).subscribe(taken.subjects());
    String digest = UUID.nameUUIDFromBytes(driverList).toString();
    Dispatcher dispatcher = connection.createDispatcher();
    Service service =
        Service.builder()
            .connection(connection)
            .name(Wire.SERVICE)
            .version(Wire.PROTOCOL + ".0.0")
            .metadata(
                Map.of(
                    Wire.PROTOCOL_KEY,
                    Wire.PROTOCOL,
                    Wire.NAME_KEY,
                    name,
                    Wire.DRIVERS_KEY,
                    digest))
            .addServiceEndpoint(
                ServiceEndpoint.builder()
                    .endpointName("drivers")
                    .endpointSubject(Wire.drivers(digest))
                    .handler(request -> request.respond(connection, driverList))
                    .build())
            .build();
    dispatcher.subscribe(
        Wire.refusals(service.getId()), refusal -> refused(new String(refusal.getData(), UTF_8)));
    var unused = service.startService();
    listing = service;
  }

  private void refused(String reason) {
    if (!lastRefusal.getAndSet(reason).equals(reason)) {
      LOG.error("a server refuses this worker: {}", reason);
    }
  }
}
