package dev.shaderproof.fleet;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.DriverRef;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.JobKind;
import dev.shaderproof.api.Problem;
import dev.shaderproof.api.ProblemException;
import dev.shaderproof.engine.EngineListener;
import dev.shaderproof.engine.Limit;
import dev.shaderproof.engine.Limits;
import dev.shaderproof.fleet.Wire.Verb;
import io.nats.client.Connection;
import io.nats.client.Message;
import io.nats.client.impl.Headers;
import java.time.Duration;
import java.util.List;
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
  static final String WORKER_LOST = "worker-lost";

  private static final Logger LOG = LoggerFactory.getLogger(FleetService.class);
  private static final int TRIES = 2;
  private static final long RECHECK_MILLIS = 100;
  private static final long FIRST_OFFER_MILLIS = 1000;

  private final String id;
  private final Link link;
  private final Roster roster;
  private final Limits limits;
  private final EngineListener listener;
  private final ReentrantLock headOfQueue = new ReentrantLock(true);
  private final Semaphore vacancy = new Semaphore(0);
  private int waiting;

  RemoteDriver(String id, Link link, Roster roster, Limits limits, EngineListener listener) {
    this.id = id;
    this.link = link;
    this.roster = roster;
    this.limits = limits;
    this.listener = listener;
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
    Offer offer = new Offer(kind, asTheWorkerNamesIt, new Deadline(job, limits));
    for (int tries = 1; ; tries++) {
      Visit visit = place(offer);
      try {
        return named(visit.complete().answerOrThrow(id));
      } catch (Visit.Lost lost) {
        LOG.warn("lost a worker of {} in mid-job: {}", id, lost.getMessage());
        listener.workerRestarted(id, "lost");
        if (tries == TRIES || offer.deadline.millisLeft() <= 0) {
          String times = tries == 1 ? "once, with no time left" : "twice";
          throw unavailable(WORKER_LOST, "the job lost its worker of " + id + " " + times);
        }
      }
    }
  }

  private Answer named(Answer answer) {
    DriverRef local = answer.driver();
    return local == null
        ? answer
        : answer.toBuilder()
            .driver(new DriverRef(id, local.vendor(), local.renderer(), local.version()))
            .build();
  }

  private Visit place(Offer offer) throws InterruptedException {
    Visit visit = headOfQueue.isLocked() ? null : offer.make();
    if (visit != null) {
      return visit;
    }
    countWaiting(1);
    try {
      if (!headOfQueue.tryLock(offer.deadline.millisLeft(), TimeUnit.MILLISECONDS)) {
        throw noRoom();
      }
      try {
        return offerUntilTaken(offer);
      } finally {
        headOfQueue.unlock();
      }
    } finally {
      countWaiting(-1);
    }
  }

  private Visit offerUntilTaken(Offer offer) throws InterruptedException {
    while (offer.deadline.millisLeft() > 0) {
      if (!roster.lists(id)) {
        throw unavailable(WORKER_LOST, "no worker offers " + id + " any more");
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
    throw noRoom();
  }

  private ProblemException noRoom() {
    return ProblemException.busy(
        "no worker of " + id + " had room before the job's deadline", Duration.ofSeconds(1));
  }

  private synchronized void countWaiting(int change) {
    if (waiting + change > limits.get(Limit.QUEUED_JOBS)) {
      throw ProblemException.busy(
          id + " is busy: " + limits.describeExcess(Limit.QUEUED_JOBS, waiting + change),
          Duration.ofSeconds(1));
    }
    waiting += change;
    listener.queueChanged(id, waiting);
  }

  /** A job on its way to whichever worker NATS picks. */
  private final class Offer {
    final JobKind kind;
    final Job job;
    final Deadline deadline;
    boolean handedBack;
    private List<byte[]> parts = List.of();
    private long patienceMillis = FIRST_OFFER_MILLIS;

    Offer(JobKind kind, Job job, Deadline deadline) {
      this.kind = kind;
      this.job = job;
      this.deadline = deadline;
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
          Verb.OFFER
              .headers(Wire.COUNT, parts.size())
              .put(Wire.KIND, kind.wireName())
              .put(Wire.MILLIS_LEFT, Integer.toString(deadline.millisForWorker()));
      Message reply = request(connection, headers, parts.get(0));
      if (reply == null || !Verb.TAKEN.isOf(reply)) {
        handedBack = reply != null;
        return null;
      }
      return new Visit(connection, Wire.header(reply, Wire.TICKET), parts, deadline);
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
