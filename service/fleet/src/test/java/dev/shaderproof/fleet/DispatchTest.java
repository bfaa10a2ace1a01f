package dev.shaderproof.fleet;

import static dev.shaderproof.fleet.ScriptedMachine.OK;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Diagnostic;
import dev.shaderproof.api.Driver;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.Origin;
import dev.shaderproof.api.Phase;
import dev.shaderproof.api.Problem;
import dev.shaderproof.api.ProblemException;
import dev.shaderproof.api.Severity;
import dev.shaderproof.api.Shader;
import dev.shaderproof.engine.Engine;
import dev.shaderproof.engine.config.EngineListener;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.fleet.Wire.Verb;
import io.nats.client.Connection;
import io.nats.client.Dispatcher;
import io.nats.client.Nats;
import io.nats.client.Subscription;
import io.nats.service.Service;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Who gets a job and when, over a real NATS, with workers whose jobs do what a test says. */
class DispatchTest {
  private static NatsServer nats;
  private static FleetService server;

  private final List<FleetWorker> workers = new ArrayList<>();
  private final List<Job> received = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Answer> finish = new CompletableFuture<>();

  @BeforeAll
  static void start() throws InterruptedException {
    nats = new NatsServer();
    server = Fleets.serverWithNoDrivers(nats.config());
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      server.close();
      nats.close();
    }
  }

  @AfterEach
  void stopWorkers() {
    finish.complete(OK);
    workers.forEach(FleetWorker::close);
  }

  private FleetWorker worker(String name, Function<Job, Answer> onRender)
      throws InterruptedException {
    FleetWorker worker =
        ScriptedMachine.worker(
            name,
            nats.config(),
            job -> {
              received.add(job);
              return onRender.apply(job);
            });
    workers.add(worker);
    Fleets.awaitDriver(server, name + "/gpu");
    return worker;
  }

  private static Job jobOn(String driver, String source) {
    return Job.of(Shader.named("a.frag", source)).toBuilder()
        .driver(driver)
        .timeoutMs(60_000)
        .build();
  }

  private static Answer echo(Job job) {
    return OK.toBuilder().linkLog(job.shaders().get(0).source()).build();
  }

  private static CompletableFuture<Answer> submit(FleetService to, Job job) {
    return CompletableFuture.supplyAsync(() -> to.render(job), task -> new Thread(task).start());
  }

  private static Problem problemOf(FleetService from, Job job) {
    return catchThrowableOfType(ProblemException.class, () -> from.render(job)).problem();
  }

  @Test
  void aBusyWorkerGetsNoJobWhileAnotherIsIdle() throws InterruptedException {
    worker("pair", job -> finish.join());
    CompletableFuture<Answer> stuck = submit(server, jobOn("pair/gpu", "long"));
    Child.await(() -> received.size() == 1);
    worker("pair", DispatchTest::echo);

    for (int i = 0; i < 20; i++) {
      assertThat(server.render(jobOn("pair/gpu", "quick")).linkLog()).isEqualTo("quick");
    }
    assertThat(stuck).isNotDone();
    finish.complete(OK);
    assertThat(stuck.join().ok()).isTrue();
  }

  @Test
  void aWorkerThatFillsUpWithEveryJobKeepsTakingThem() throws InterruptedException {
    worker("narrow", DispatchTest::echo);

    for (int i = 0; i < 500; i++) {
      assertThat(server.render(jobOn("narrow/gpu", "job " + i)).linkLog()).isEqualTo("job " + i);
    }
  }

  @Test
  void twoServersShareThreeWorkersAndEachJobGetsItsOwnAnswer() throws InterruptedException {
    for (int i = 0; i < 3; i++) {
      worker("farm.1", DispatchTest::echo);
    }
    try (FleetService second = Fleets.serverWithNoDrivers(nats.config())) {
      Fleets.awaitDriver(second, "farm.1/gpu");
      List<CompletableFuture<Answer>> answers =
          IntStream.range(0, 100)
              .mapToObj(i -> submit(i % 2 == 0 ? server : second, jobOn("farm.1/gpu", "job " + i)))
              .toList();

      for (int i = 0; i < answers.size(); i++) {
        assertThat(answers.get(i).join().linkLog()).isEqualTo("job " + i);
      }
    }
    assertThat(received).allSatisfy(job -> assertThat(job.driver()).isEqualTo("gpu"));
  }

  @Test
  void jobsWaitAtTheServerInABoundedQueueForABoundedTime() throws InterruptedException {
    AtomicInteger queued = new AtomicInteger();
    EngineListener listener =
        new EngineListener() {
          @Override
          public void queueChanged(String driver, int depth) {
            queued.set(depth);
          }
        };
    Engine engine =
        new Engine(
            Fleets.noDrivers()
                .withListener(listener)
                .withLimits(Fleets.ONE_WORKER.with(Limit.QUEUED_JOBS, 1)));
    worker("one", job -> finish.join());
    try (FleetService narrow = FleetService.connect(engine, nats.config())) {
      Fleets.awaitDriver(narrow, "one/gpu");
      Job job = jobOn("one/gpu", "");
      CompletableFuture<Answer> running = submit(server, job);
      Child.await(() -> received.size() == 1);
      CompletableFuture<Answer> waiting = submit(narrow, job);
      Child.await(() -> queued.get() == 1);

      assertThat(problemOf(narrow, job).detail()).contains("maxQueuedJobs");
      Engine impatient =
          new Engine(
              Fleets.noDrivers().withLimits(Fleets.ONE_WORKER.with(Limit.QUEUE_WAIT_MS, 100)));
      try (FleetService hasty = FleetService.connect(impatient, nats.config())) {
        Fleets.awaitDriver(hasty, "one/gpu");
        assertThat(problemOf(hasty, job).detail()).contains("maxQueueWaitMs");
      }

      finish.complete(OK);
      assertThat(List.of(running.join(), waiting.join())).containsOnly(OK);
    }
  }

  @Test
  void aJobThatCrashedADriverIsNotTriedAgain() throws InterruptedException {
    Diagnostic crash =
        Diagnostic.builder()
            .severity(Severity.ERROR)
            .origin(Origin.SERVICE)
            .code(Diagnostic.DRIVER_CRASH)
            .message("crashed")
            .build();
    Answer crashed = Answer.builder().failedAt(Phase.RUN).diagnostics(List.of(crash)).build();
    worker("fragile", job -> crashed);
    worker("fragile", job -> crashed);

    assertThat(server.render(jobOn("fragile/gpu", ""))).isEqualTo(crashed);
    assertThat(received).hasSize(1);
  }

  @Test
  void aJobThatLosesTwoWorkersIsNotTriedOnAThird() throws Exception {
    worker("doomed", job -> finish.join());
    CompletableFuture<Answer> occupying = submit(server, jobOn("doomed/gpu", ""));
    Child.await(() -> received.size() == 1);
    List<Integer> millisLeft = new CopyOnWriteArrayList<>();
    try (Connection vanishing = Nats.connect(nats.url())) {
      Dispatcher takesAndVanishes =
          vanishing.createDispatcher(
              offer -> {
                millisLeft.add(Wire.number(offer, Wire.MILLIS_LEFT));
                Wire.reply(
                    offer,
                    Verb.TAKEN.headers().put(Wire.TICKET, Wire.tickets("gone")),
                    Wire.NOTHING);
              });
      takesAndVanishes.subscribe(Wire.jobs("doomed/gpu"), Wire.QUEUE_GROUP);

      Problem problem = problemOf(server, jobOn("doomed/gpu", ""));

      assertThat(problem.status()).isEqualTo(503);
      assertThat(problem.code()).isEqualTo("worker-lost");
      assertThat(millisLeft).hasSize(2);
      assertThat(millisLeft.get(1)).isBetween(1, 59_999);
      assertThat(occupying).isNotDone();
    }
  }

  @Test
  void anOfferThatADeadWorkerSwallowedIsMadeAgain() throws Exception {
    worker("frozen", job -> finish.join());
    CompletableFuture<Answer> occupying = submit(server, jobOn("frozen/gpu", ""));
    Child.await(() -> received.size() == 1);
    CompletableFuture<Answer> swallowed;
    try (Connection dead = Nats.connect(nats.url())) {
      Subscription offers = dead.subscribe(Wire.jobs("frozen/gpu"), Wire.QUEUE_GROUP);
      swallowed = submit(server, jobOn("frozen/gpu", ""));
      assertThat(offers.nextMessage(Duration.ofMinutes(1))).isNotNull();
    }

    finish.complete(OK);

    assertThat(List.of(occupying.join(), swallowed.join())).containsOnly(OK);
  }

  @Test
  void aWorkersRefusalReachesTheCallerWithItsField() throws InterruptedException {
    worker(
        "picky",
        job -> {
          throw ProblemException.badRequest("/width", "too wide");
        });

    Problem problem = problemOf(server, jobOn("picky/gpu", "a lone \uD800"));

    assertThat(List.of(problem.status(), problem.pointer(), problem.detail()))
        .containsExactly(400, "/width", "picky/gpu: too wide");
  }

  @Test
  void aClosingWorkerDeliversItsJobAndLeavesTheList() throws InterruptedException {
    FleetWorker leaving = worker("leaving", job -> finish.join());
    CompletableFuture<Answer> running = submit(server, jobOn("leaving/gpu", ""));
    Child.await(() -> received.size() == 1);
    workers.remove(leaving);
    new Thread(leaving::close).start();

    Child.await(() -> !Fleets.ids(server).contains("leaving/gpu"));
    assertThat(problemOf(server, jobOn("leaving/gpu", "")).code()).isEqualTo("no-worker");
    finish.complete(OK);
    assertThat(running.join()).isEqualTo(OK);
    leaving.join();
  }

  @Test
  void aWorkerWhoseManyDriversAllFillUpAndCloseAtOnceKeepsItsConnection() throws Exception {
    List<String> ids = IntStream.range(0, 16).mapToObj(i -> "gpu" + i).toList();
    ScriptedMachine machine =
        new ScriptedMachine(
            ids.stream().map(id -> Driver.builder().id(id).build()).toList(),
            job -> {
              received.add(job);
              return job.shaders().get(0).source().isEmpty() ? OK : finish.join();
            });
    FleetWorker wide = FleetWorker.start(machine, Fleets.ONE_WORKER, "wide", nats.config());
    workers.add(wide);
    Fleets.awaitDriver(server, "wide/gpu0");

    int rounds = 20;
    for (int round = 0; round < rounds; round++) {
      List<CompletableFuture<Answer>> answers =
          ids.stream().map(id -> submit(server, jobOn("wide/" + id, ""))).toList();
      assertThat(answers).map(CompletableFuture::join).containsOnly(OK);
    }
    // A job whose worker was lost would have come again.
    assertThat(received).hasSize(rounds * ids.size());

    CompletableFuture<Answer> running = submit(server, jobOn("wide/gpu0", "slow"));
    Child.await(() -> received.size() > rounds * ids.size());
    workers.remove(wide);
    new Thread(wide::close).start();
    Child.await(() -> !Fleets.ids(server).contains("wide/gpu0"));
    finish.complete(OK);
    assertThat(running.join()).isEqualTo(OK);
    wide.join();
  }

  @Test
  void aDriverThatWasNeverOfferedIsTheCallersMistake() {
    Problem problem = problemOf(server, jobOn("nobody/> *", ""));
    assertThat(problem.status()).isEqualTo(400);
    assertThat(problem.pointer()).isEqualTo("/driver");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ScriptedMachine.worker("a/b", nats.config(), job -> OK))
        .withMessageContaining("not 'a/b'");
  }

  @Test
  void aServerWithNoDriverOfItsOwnIsReadyOnceTheFleetHasOne() throws InterruptedException {
    try (FleetService front = Fleets.serverWithNoDrivers(nats.config())) {
      assertThat(front.readiness().ready()).isFalse();
      worker("only", DispatchTest::echo);
      Child.await(() -> front.readiness().ready());

      assertThat(front.drivers())
          .filteredOn(Driver::isDefault)
          .extracting(Driver::id)
          .containsExactly("only/gpu");
      assertThat(front.render(jobOn(null, "anywhere")).linkLog()).isEqualTo("anywhere");
    }
  }

  @Test
  void aWorkerOfAnotherProtocolVersionIsRefusedAndBothSidesAreToldWhy() throws Exception {
    try (Connection future = Nats.connect(nats.url())) {
      Service service =
          Service.builder()
              .connection(future)
              .name("shaderproof")
              .version("2.0.0")
              .metadata(Map.of("protocol", "2", "name", "newer"))
              .build();
      Subscription refusals = future.subscribe("shaderproof.refused." + service.getId());
      var unused = service.startService();

      String told = new String(refusals.nextMessage(Duration.ofSeconds(60)).getData(), UTF_8);
      Fleets.awaitDriver(server, "newer/incompatible");

      assertThat(told).contains("'newer' speaks version 2", "this server speaks version 1");
      assertThat(server.drivers()).extracting(Driver::error).contains(told);
      assertThat(problemOf(server, jobOn("newer/gpu", "")).detail()).contains(told);
    }
  }

  @Test
  void aStreamOnADriverOfTheFleetIsRefusedByName() throws InterruptedException {
    worker("far", DispatchTest::echo);
    Job job = jobOn("far/gpu", "any");

    Problem problem =
        catchThrowableOfType(ProblemException.class, () -> server.requirePlayable(job)).problem();

    assertThat(problem.code()).isEqualTo("not-streamable");
    assertThat(problem.detail()).contains("far/gpu", "fleet");
  }
}
