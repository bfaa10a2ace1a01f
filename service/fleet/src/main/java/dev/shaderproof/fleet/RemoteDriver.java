package dev.shaderproof.fleet;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.AnswerBuilder;
import dev.shaderproof.api.DriverRef;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.JobKind;
import dev.shaderproof.api.Problem;
import dev.shaderproof.api.ProblemException;
import dev.shaderproof.api.Timings;
import dev.shaderproof.engine.Engine;
import dev.shaderproof.engine.EngineListener;
import dev.shaderproof.engine.Limit;
import dev.shaderproof.engine.Limits;
import dev.shaderproof.fleet.Wire.Verb;
import io.nats.client.Connection;
import io.nats.client.Message;
import io.nats.client.impl.Headers;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs jobs on one driver of a fleet. Jobs wait here, in order, while all its workers are full. */
final class RemoteDriver {
  static final String NO_WORKER = "no-worker";

  private static final String WORKER_LOST = "worker-lost";

  private static final Logger LOG = LoggerFactory.getLogger(FleetService.class);

  private static final long RECHECK_MILLIS = 100;
  private static final long FIRST_OFFER_MILLIS = 1000;

  private final String id;
  private final Link link;
  private final Roster roster;
  private final Downloads downloads;
  private final Limits limits;
  private final EngineListener listener;
  private final ReentrantLock headOfQueue = new ReentrantLock(true);
  private final Semaphore vacancy = new Semaphore(0);
  private int waiting;

  RemoteDriver(String id, Link link, Roster roster, Downloads downloads, Engine engine) {
    this.id = id;
    this.link = link;
    this.roster = roster;
    this.downloads = downloads;
    this.limits = engine.limits();
    this.listener = engine.listener();
  }

  static ProblemException unavailable(String code, String detail) {
    Duration soon = Duration.ofSeconds(1);
    Problem problem = ProblemException.busy(detail, soon).problem();
    return new ProblemException(
        problem.toBuilder().title("Unavailable").code(code).build(), soon, null);
  }

  /** A worker has said that it has room again. */
  void wake() {
    vacancy.drainPermits();
    vacancy.release();
  }

  /** A driver's crash is an answer like any other. Only a lost worker earns a second try. */
  Answer run(JobKind kind, Job job) throws InterruptedException {
    Job asTheWorkerNamesIt = job.toBuilder().driver(id.substring(id.indexOf('/') + 1)).build();
    long queuedAt = System.nanoTime();
    Offer offer = new Offer(kind, asTheWorkerNamesIt);
    Visit first = place(offer, Deadline.in(limits.get(Limit.QUEUE_WAIT_MS)));
    if (first == null) {
      throw busy(
          "no worker had room within "
              + limits.get(Limit.QUEUE_WAIT_MS)
              + " ms ("
              + Limit.QUEUE_WAIT_MS.key()
              + ")");
    }
    double queueMs = TimeUnit.NANOSECONDS.toMicros(System.nanoTime() - queuedAt) / 1000.0;
    Deadline deadline = Deadline.of(job, limits);
    Outcome outcome = complete(first, deadline);
    if (outcome == null) {
      offer.secondTry = deadline;
      Visit second = deadline.millisLeft() > 0 ? place(offer, deadline) : null;
      outcome = second == null ? null : complete(second, deadline);
    }
    if (outcome == null) {
      throw unavailable(
          WORKER_LOST, "the job lost its worker of " + id + ", and no other finished it");
    }
    return asSeenFromHere(outcome.answerOrThrow(id), queueMs);
  }

  /** Gives null if the worker was lost. */
  private @Nullable Outcome complete(Visit visit, Deadline deadline) throws InterruptedException {
    try {
      return visit.complete(deadline, downloads);
    } catch (Visit.Lost lost) {
      LOG.warn("lost a worker of {} in mid-job: {}", id, lost.getMessage());
      listener.workerRestarted(id, "lost");
      return null;
    }
  }

  private Answer asSeenFromHere(Answer answer, double queueMs) {
    AnswerBuilder seen = answer.toBuilder();
    DriverRef there = answer.driver();
    if (there != null) {
      seen.driver(new DriverRef(id, there.vendor(), there.renderer(), there.version()));
    }
    Timings timings = answer.timings();
    if (timings != null) {
      seen.timings(
          timings.toBuilder()
              .queueMs(queueMs + Objects.requireNonNullElse(timings.queueMs(), 0.0))
              .totalMs(queueMs + Objects.requireNonNullElse(timings.totalMs(), 0.0))
              .build());
    }
    return seen.build();
  }

  /** Gives null if no worker had room in time. */
  private @Nullable Visit place(Offer offer, Deadline latest) throws InterruptedException {
    Visit visit = headOfQueue.isLocked() ? null : offer.make();
    if (visit != null) {
      return visit;
    }
    countWaiting(1);
    try {
      if (!headOfQueue.tryLock(latest.millisLeft(), TimeUnit.MILLISECONDS)) {
        return null;
      }
      try {
        return offerUntilTaken(offer, latest);
      } finally {
        headOfQueue.unlock();
      }
    } finally {
      countWaiting(-1);
    }
  }

  private @Nullable Visit offerUntilTaken(Offer offer, Deadline latest)
      throws InterruptedException {
    while (latest.millisLeft() > 0) {
      // A second try holds out until its deadline: the worker, or NATS, may be restarting.
      if (offer.secondTry == null && !roster.lists(id)) {
        throw unavailable(NO_WORKER, "no worker offers " + id + " any more");
      }
      vacancy.drainPermits();
      Visit visit = offer.make();
      if (visit != null) {
        return visit;
      }
      if (!offer.handedBack) {
        boolean unused = vacancy.tryAcquire(RECHECK_MILLIS, TimeUnit.MILLISECONDS);
      }
    }
    return null;
  }

  private ProblemException busy(String why) {
    return ProblemException.busy(id + " is busy: " + why, Duration.ofSeconds(1));
  }

  private synchronized void countWaiting(int change) {
    if (waiting + change > limits.get(Limit.QUEUED_JOBS)) {
      throw busy(limits.describeExcess(Limit.QUEUED_JOBS, (long) waiting + change));
    }
    waiting += change;
    listener.queueChanged(id, waiting);
  }

  /** A job on its way to whichever worker NATS picks. */
  private final class Offer {
    final JobKind kind;
    final Job job;
    @Nullable Deadline secondTry;
    boolean handedBack;
    private List<byte[]> parts = List.of();
    private long patienceMillis = FIRST_OFFER_MILLIS;

    Offer(JobKind kind, Job job) {
      this.kind = kind;
      this.job = job;
    }

    /** Gives null if no worker took it. */
    @Nullable Visit make() throws InterruptedException {
      handedBack = false;
      Connection connection = link.connection();
      if (connection == null) {
        return null;
      }
      if (parts.isEmpty()) {
        parts = Parcel.pack(job, Parcel.partSize(connection));
      }
      Headers headers =
          Verb.OFFER.headers(Wire.COUNT, parts.size()).put(Wire.KIND, kind.wireName());
      if (secondTry != null) {
        headers.put(Wire.MILLIS_LEFT, Long.toString(Math.max(1, secondTry.millisLeft())));
      }
      Message reply = request(connection, headers, parts.get(0));
      if (reply == null || !Verb.TAKEN.isOf(reply)) {
        handedBack = reply != null;
        return null;
      }
      return new Visit(connection, Wire.header(reply, Wire.TICKET), parts);
    }

    private @Nullable Message request(Connection connection, Headers headers, byte[] body)
        throws InterruptedException {
      try {
        CompletableFuture<Message> reply =
            connection.requestWithTimeout(
                Wire.jobs(id), headers, body, Duration.ofMillis(patienceMillis));
        return reply.get(patienceMillis, TimeUnit.MILLISECONDS);
      } catch (TimeoutException deadWorkerOrSlowNetwork) {
        patienceMillis *= 2;
        return null;
      } catch (ExecutionException | IllegalStateException nobodyHasRoom) {
        return null;
      }
    }
  }
}
