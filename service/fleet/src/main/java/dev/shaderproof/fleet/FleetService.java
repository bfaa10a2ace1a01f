package dev.shaderproof.fleet;

import static dev.shaderproof.fleet.RemoteDriver.NO_WORKER;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.AssistAnswer;
import dev.shaderproof.api.AssistRequest;
import dev.shaderproof.api.Comparison;
import dev.shaderproof.api.Driver;
import dev.shaderproof.api.EvalAnswer;
import dev.shaderproof.api.EvalRequest;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.JobKind;
import dev.shaderproof.api.ProblemException;
import dev.shaderproof.api.ShaderService;
import dev.shaderproof.api.TraceAnswer;
import dev.shaderproof.api.TraceRequest;
import dev.shaderproof.engine.Engine;
import dev.shaderproof.engine.FrameLender;
import dev.shaderproof.engine.Readiness;
import dev.shaderproof.engine.driver.FrameLoan;
import dev.shaderproof.engine.run.Playback;
import dev.shaderproof.engine.stream.Player;
import io.nats.client.Connection;
import io.nats.client.Dispatcher;
import io.nats.client.MessageHandler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An engine's own drivers, and those of a fleet as {@code NAME/<driver>}. It keeps nothing but the
 * jobs in hand, so any number of these can share a fleet.
 */
public final class FleetService implements ShaderService, Player, FrameLender {

  private final Engine engine;
  private final NatsLink link;
  private final Roster roster;
  private final Downloads downloads;
  private final Map<String, RemoteDriver> byVacancySubject = new ConcurrentHashMap<>();
  private final Map<String, RemoteDriver> byDepartureSubject = new ConcurrentHashMap<>();

  private FleetService(Engine engine, FleetConfig config) {
    this.engine = engine;
    this.link = new NatsLink(config, "shaderproof server", /* drains= */ 0);
    this.roster = new Roster(link);
    this.downloads = new Downloads(engine.limits());
  }

  /**
   * Returns once connected, or with a warning if NATS is down: local drivers work meanwhile. It
   * owns the engine from here on.
   *
   * @throws IllegalArgumentException if the settings are wrong, or NATS refuses them
   */
  public static FleetService connect(Engine engine, FleetConfig config) {
    FleetService service = new FleetService(engine, config);
    service.link.open(service::subscribe);
    service.roster.start();
    return service;
  }

  /** Ready when a job that names no driver has one to run on, here or in the fleet. */
  public Readiness readiness() {
    Readiness local = engine.readiness();
    if (link.connection() == null) {
      return new Readiness(local.ready(), local.detail() + "; " + link + " is out of reach");
    }
    Driver standIn = standInDefault();
    return standIn == null ? local : new Readiness(true, standIn.id());
  }

  @Override
  public Answer check(Job job) {
    Driver remote = remote(job.driver(), "/driver");
    return remote == null ? engine.check(job) : engine.check(job, remote);
  }

  @Override
  public EvalAnswer eval(EvalRequest request) {
    remote(request.driver(), "/driver");
    requireAll(request.drivers());
    return engine.eval(request, this);
  }

  @Override
  public Answer compile(Job job) {
    return run(JobKind.COMPILE, job);
  }

  @Override
  public Answer render(Job job) {
    return run(JobKind.RENDER, job);
  }

  @Override
  public Answer render(Job job, FrameLoan loan) {
    return remoteFor(job) == null ? engine.render(job, loan) : render(job);
  }

  @Override
  public Answer compute(Job job) {
    return run(JobKind.COMPUTE, job);
  }

  @Override
  public Answer run(JobKind kind, Job job) {
    Driver remote = remoteFor(job);
    if (remote == null) {
      return engine.run(kind, job);
    }
    if (remote.error() != null) {
      throw RemoteDriver.unavailable(NO_WORKER, remote.id() + " cannot be used: " + remote.error());
    }
    try {
      Answer answer = remoteDriver(remote.id()).run(kind, job);
      if (answer.timings() != null) {
        engine.listener().jobFinished(kind.wireName(), remote.id(), answer.ok(), answer.timings());
      }
      return answer;
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private @Nullable Driver remoteFor(Job job) {
    return job.driver() == null ? standInDefault() : remote(job.driver(), "/driver");
  }

  @Override
  public Comparison compare(Job job) {
    requireAll(job.drivers());
    return engine.compare(job, this);
  }

  /** The reference driver runs here, whatever the job names. */
  @Override
  public TraceAnswer trace(TraceRequest request) {
    return engine.trace(request);
  }

  @Override
  public AssistAnswer assist(AssistRequest request) {
    return engine.assist(request);
  }

  @Override
  public List<Driver> drivers() {
    List<Driver> all = new ArrayList<>(engine.drivers());
    Driver standIn = standInDefault();
    for (Driver remote : roster.drivers()) {
      boolean isDefault = standIn != null && standIn.id().equals(remote.id());
      all.add(isDefault ? remote.toBuilder().isDefault(true).build() : remote);
    }
    return all;
  }

  @Override
  public Playback newPlayback() {
    return engine.newPlayback();
  }

  @Override
  public void requirePlayable(Job job) {
    Driver remote = job.driver() == null ? standInDefault() : remote(job.driver(), "/driver");
    if (remote != null) {
      throw Player.cannotPlay(remote.id() + " is a driver of the fleet, which does not stream");
    }
    engine.requirePlayable(job);
  }

  @Override
  public void close() {
    roster.close();
    link.close();
    engine.close();
  }

  private void subscribe(Connection connection) {
    roster.subscribe(connection);
    Dispatcher notices = connection.createDispatcher();
    notices.subscribe(Wire.ALL_VACANCIES, telling(byVacancySubject, RemoteDriver::wake));
    notices.subscribe(Wire.ALL_DEPARTURES, telling(byDepartureSubject, RemoteDriver::workerLeft));
  }

  private static MessageHandler telling(
      Map<String, RemoteDriver> bySubject, Consumer<RemoteDriver> news) {
    return notice -> {
      RemoteDriver driver = bySubject.get(notice.getSubject());
      if (driver != null) {
        news.accept(driver);
      }
    };
  }

  private RemoteDriver remoteDriver(String id) {
    RemoteDriver driver =
        byVacancySubject.computeIfAbsent(
            Wire.vacancies(id), subject -> new RemoteDriver(id, link, roster, downloads, engine));
    byDepartureSubject.putIfAbsent(Wire.departures(id), driver);
    return driver;
  }

  /** On a server with no driver of its own, the fleet's best stands in: hardware, else llvmpipe. */
  private @Nullable Driver standInDefault() {
    if (engine.readiness().ready()
        || engine.drivers().stream()
            .anyMatch(own -> own.error() == null && !own.id().equals(Driver.REFERENCE))) {
      return null;
    }
    return roster.drivers().stream()
        .filter(driver -> driver.error() == null)
        .min(
            Comparator.comparing(Driver::software)
                .thenComparing(driver -> !driver.id().endsWith("/llvmpipe")))
        .orElse(null);
  }

  /** Gives null for what is not the id of a remote driver. */
  private @Nullable Driver remote(@Nullable String id, String pointer) {
    return id != null && id.contains("/") ? require(id, pointer) : null;
  }

  private void requireAll(@Nullable List<String> ids) {
    for (int i = 0; ids != null && i < ids.size(); i++) {
      remote(ids.get(i), "/drivers/" + i);
    }
  }

  /** A driver that may come back is a 503, and one that was never there is the caller's mistake. */
  private Driver require(String id, String pointer) {
    Driver driver;
    try {
      driver = roster.await(id);
    } catch (InterruptedException e) {
      throw interrupted();
    }
    if (driver != null && driver.id().equals(id)) {
      return driver;
    }
    if (link.connection() == null) {
      throw RemoteDriver.unavailable(NO_WORKER, "the fleet is out of reach: NATS does not answer");
    }
    if (driver == null && roster.onceListed(id)) {
      throw RemoteDriver.unavailable(NO_WORKER, "no worker offers " + id + " at the moment");
    }
    String known = drivers().stream().map(Driver::id).collect(Collectors.joining(", "));
    throw ProblemException.badRequest(
        pointer,
        "unknown driver '"
            + id
            + "'; "
            + (driver != null ? driver.error() : "the drivers are " + known));
  }

  private static ProblemException interrupted() {
    Thread.currentThread().interrupt();
    return ProblemException.busy("the server is shutting down", Duration.ofSeconds(1));
  }
}
