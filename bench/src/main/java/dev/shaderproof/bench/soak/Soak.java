package dev.shaderproof.bench.soak;

import dev.shaderproof.api.ProblemException;
import dev.shaderproof.api.ShaderService;
import dev.shaderproof.client.ShaderproofClient;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sends mixed jobs to a server of its own, on loopback, while it kills that server's workers. */
@Command(name = "scripts/soak", showDefaultValues = true)
public final class Soak implements Callable<Integer> {
  private static final double MOST_BYTES = 1.5e9;
  private static final double MOST_GROWTH = 1.10;

  @Option(names = "--jobs", description = "Jobs to send.")
  int jobs = 20_000;

  @Option(names = "--clients", description = "Clients that send them.")
  int clients = 32;

  @Option(names = "--minutes", description = "Stop, and fail, after this long.")
  int minutes = 30;

  @Option(names = "--kill-every", description = "Jobs between two kills of a worker.")
  int killEvery = 200;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  @Parameters(arity = "1..*", hidden = true)
  List<String> shaderproof = List.of();

  private final AtomicInteger sent = new AtomicInteger();
  private final AtomicInteger kills = new AtomicInteger();
  private final Tally tally = new Tally();
  private final MemoryLog memory = new MemoryLog();

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Soak()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (OwnServer server = new OwnServer(shaderproof)) {
      long start = System.nanoTime();
      run(server, start + Duration.ofMinutes(minutes).toNanos());
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.printf(
          "%d jobs from %d clients in %.0f s, with %d workers killed%n",
          tally.total(), clients, seconds, kills.get());
      tally.print();
      memory.print();

      boolean passed = verdict("every job was sent in time", tally.total() == jobs);
      passed &= verdict("every answer was well formed and its job's own", tally.wrong() == 0);
      passed &=
          verdict("the server counted one response a request", server.hasAnswered(tally.total()));
      passed &=
          verdict(
              "no job lost its driver but to a kill",
              tally.count(Result.DRIVER_CRASH) <= kills.get());
      passed &= verdict("memory stayed within 1.5 GB", memory.peak() <= MOST_BYTES);
      passed &=
          verdict("memory grew by at most 10% in the second half", memory.growth() <= MOST_GROWTH);
      passed &= verdict("SIGTERM ended the server and its workers", server.terminate());
      return passed ? 0 : 1;
    }
  }

  private void run(OwnServer server, long deadline) throws InterruptedException {
    ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
    var unused =
        sampler.scheduleWithFixedDelay(
            () -> memory.add((double) sent.get() / jobs, server.memory()),
            0,
            100,
            TimeUnit.MILLISECONDS);
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < clients; i++) {
      Thread thread = new Thread(() -> sendJobs(server, deadline));
      thread.start();
      threads.add(thread);
    }
    for (Thread thread : threads) {
      thread.join();
    }
    sampler.shutdownNow();
  }

  // With no retries, each request is seen just as it was answered.
  private void sendJobs(OwnServer server, long deadline) {
    ShaderService client =
        ShaderproofClient.builder(server.uri())
            .maxRetries(0)
            .timeout(Duration.ofMinutes(2))
            .build();
    for (int tag = sent.incrementAndGet();
        tag <= jobs && deadline - System.nanoTime() > 0;
        tag = sent.incrementAndGet()) {
      Random random = new Random(tag * 0x9E3779B97F4A7C15L);
      if (tag % killEvery == 0 && server.killAWorker(random)) {
        kills.incrementAndGet();
      }
      if (tag % 1000 == 0) {
        System.err.printf("%d jobs sent%n", tag);
      }
      Kind kind = Kind.pick(random);
      try {
        tally.add(kind, new TaggedJobs(client, server.uri(), tag, random).send(kind));
      } catch (ProblemException refusal) {
        if (refusal.retryAfter().isPresent()) {
          tally.add(kind, Result.BUSY);
        } else {
          wrong(kind, tag, refusal);
        }
      } catch (IOException | InterruptedException | RuntimeException failure) {
        wrong(kind, tag, failure);
      }
    }
  }

  private void wrong(Kind kind, int tag, Exception failure) {
    tally.add(kind, Result.WRONG);
    System.err.printf("job %d (%s): %s%n", tag, kind, failure);
  }

  private static boolean verdict(String claim, boolean holds) {
    System.out.println((holds ? "ok      " : "FAILED  ") + claim);
    return holds;
  }
}
