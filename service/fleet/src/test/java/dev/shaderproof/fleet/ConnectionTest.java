package dev.shaderproof.fleet;

import static dev.shaderproof.fleet.ScriptedMachine.OK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Job;
import io.nats.client.NKey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectionTest {
  private static final Job JOB = Job.of().toBuilder().driver("lab/gpu").timeoutMs(60_000).build();

  @TempDir Path folder;

  private static void assertCarriesAJob(FleetConfig config) throws InterruptedException {
    try (FleetWorker unused = ScriptedMachine.worker("lab", config, job -> OK);
        FleetService server = Fleets.serverWithNoDrivers(config)) {
      Fleets.awaitDriver(server, "lab/gpu");
      assertThat(server.render(JOB)).isEqualTo(OK);
    }
  }

  private static void assertRefused(FleetConfig config, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fleets.serverWithNoDrivers(config))
        .withMessageContaining(reason)
        .withMessageNotContaining("hunter")
        .satisfies(
            refusal -> assertThat(String.valueOf(refusal.getCause())).doesNotContain("hunter"));
  }

  @Test
  void bothSidesMayStartBeforeNats() throws InterruptedException {
    try (NatsServer nats = new NatsServer()) {
      nats.kill();
      try (FleetWorker unused = ScriptedMachine.worker("lab", nats.config(), job -> OK);
          FleetService server = Fleets.serverWithNoDrivers(nats.config())) {
        nats.start();
        Fleets.awaitDriver(server, "lab/gpu");
        assertThat(server.render(JOB)).isEqualTo(OK);
      }
    }
  }

  @Test
  void aJobInHandOutlivesARestartOfNats() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    CompletableFuture<Answer> finish = new CompletableFuture<>();
    Function<Job, Answer> held =
        job -> {
          started.countDown();
          return finish.join();
        };
    try (NatsServer nats = new NatsServer();
        FleetWorker unused = ScriptedMachine.worker("lab", nats.config(), held);
        FleetService server = Fleets.serverWithNoDrivers(nats.config())) {
      Fleets.awaitDriver(server, "lab/gpu");
      CompletableFuture<Answer> running = CompletableFuture.supplyAsync(() -> server.render(JOB));
      started.await();

      nats.kill();
      finish.complete(OK);
      nats.start();

      assertThat(running.join()).isEqualTo(OK);
    }
  }

  @Test
  void aPasswordInTheUrlIsUsedAndNeverShown() throws InterruptedException {
    try (NatsServer nats = new NatsServer("--user", "lab", "--pass", "hunter2")) {
      assertCarriesAJob(FleetConfig.of("nats://lab:hunter2@127.0.0.1:" + nats.port()));
      assertRefused(
          FleetConfig.of("nats://lab:hunter3@127.0.0.1:" + nats.port()), "refused the credentials");
      assertRefused(
          FleetConfig.of("http://lab:hunter2@127.0.0.1:" + nats.port()), "is not a NATS URL");
    }
  }

  @Test
  void aCredentialsFileIsUsed() throws Exception {
    NKey user = NKey.createUser(null);
    Path seed = Files.writeString(folder.resolve("lab.nk"), new String(user.getSeed()) + "\n");
    String users = "authorization { users = [{nkey: " + new String(user.getPublicKey()) + "}] }";
    Path settings = Files.writeString(folder.resolve("nats.conf"), users);
    try (NatsServer nats = new NatsServer("-c", settings.toString())) {
      assertCarriesAJob(nats.config().withCredentialsFile(seed));
      assertRefused(nats.config(), "refused the credentials");
      assertRefused(nats.config().withCredentialsFile(settings), "neither NATS credentials");
      assertRefused(nats.config().withCredentialsFile(folder.resolve("absent")), "cannot read");
    }
  }

  @Test
  void tlsChecksBothSidesAndTheServersName() throws InterruptedException {
    Path certificate = folder.resolve("certificate.pem");
    Path key = folder.resolve("key.pem");
    makeCertificateFor127001(certificate, key);
    try (NatsServer nats =
        new NatsServer(
            "--tlsverify",
            "--tlscert=" + certificate,
            "--tlskey=" + key,
            "--tlscacert=" + certificate)) {
      FleetConfig ours = FleetConfig.of("tls://127.0.0.1:" + nats.port());
      FleetConfig otherName = FleetConfig.of("tls://localhost:" + nats.port());

      assertCarriesAJob(ours.withTlsCa(certificate).withTlsIdentity(certificate, key));
      assertRefused(ours.withTlsIdentity(certificate, key), "certification path");
      assertRefused(
          otherName.withTlsCa(certificate).withTlsIdentity(certificate, key), "localhost found");
      assertRefused(nats.config(), "SSL required");
      assertRefused(ours.withTlsCa(key), "no PEM certificate");
      assertRefused(ours.withTlsIdentity(certificate, certificate), "PKCS #8");
    }
  }

  private static void makeCertificateFor127001(Path certificate, Path key)
      throws InterruptedException {
    String request =
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1"
            + " -subj /CN=nats -addext subjectAltName=IP:127.0.0.1";
    List<String> command = new ArrayList<>(List.of(request.split(" ", -1)));
    command.addAll(List.of("-out", certificate.toString(), "-keyout", key.toString()));
    try {
      assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    } catch (IOException e) {
      abort("openssl is not installed");
    }
  }
}
