package dev.shaderproof.http.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Framebuffer;
import dev.shaderproof.api.Problem;
import dev.shaderproof.api.ProblemException;
import dev.shaderproof.api.StreamEvent;
import dev.shaderproof.api.StreamEventKind;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.engine.driver.FrameLoan;
import dev.shaderproof.engine.driver.SpareFrames;
import dev.shaderproof.engine.stream.Stream;
import dev.shaderproof.engine.stream.Viewer;
import dev.shaderproof.http.reply.JsonReplies;
import dev.shaderproof.http.reply.Problems;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.jspecify.annotations.Nullable;

/** One stream's connection. Public only because Jetty calls it by reflection. */
public final class StreamSocket implements Session.Listener.AutoDemanding, Viewer {
  /** Frames wait in the stream, so only a client that reads nothing has this many messages due. */
  private static final int UNSENT_MESSAGES = 128;

  /** Each piece of a picture is a write of its own. */
  private static final int PIECE_BYTES = 1 << 20;

  private static final byte[] FOLLOWS = {};

  private final StreamGate gate;
  private final MessageReader reader;
  private final Limits limits;
  private final String requestId;
  private final @Nullable String client;
  private final StringBuilder text = new StringBuilder();
  private final CountDownLatch hungUp = new CountDownLatch(1);
  private volatile @Nullable Session session;
  private volatile @Nullable Stream stream;

  StreamSocket(
      StreamGate gate,
      MessageReader reader,
      Limits limits,
      String requestId,
      @Nullable String client) {
    this.gate = gate;
    this.reader = reader;
    this.limits = limits;
    this.requestId = requestId;
    this.client = client;
  }

  @Override
  public void onWebSocketOpen(Session opened) {
    session = opened;
    opened.setMaxOutgoingFrames(UNSENT_MESSAGES);
    opened.setMaxFrameSize(PIECE_BYTES);
    // Larger messages come in pieces, which are counted here so that the refusal can name the
    // limit.
    opened.setMaxTextMessageSize(-1);
    opened.setIdleTimeout(Duration.ofMillis(limits.get(Limit.STALL_MS)));
    try {
      Stream admitted = gate.admit(this, client);
      opened.setIdleTimeout(opened.getIdleTimeout().plusMillis(limits.get(Limit.STREAM_IDLE_MS)));
      stream = admitted;
      Thread thread = new Thread(() -> play(admitted), "stream-" + requestId);
      thread.setDaemon(true);
      thread.start();
    } catch (ProblemException refusal) {
      end(StreamEvent.of(StreamEventKind.END).problem(refusal.problem()).build());
    }
  }

  private void play(Stream admitted) {
    try {
      try {
        admitted.play();
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
        admitted.end(Problems.describe(failure, requestId));
      }
      // The seat is held for as long as frames may still lie in the connection.
      if (!hungUp.await(limits.get(Limit.STALL_MS), TimeUnit.MILLISECONDS)) {
        session().disconnect();
      }
    } catch (InterruptedException e) {
      session().disconnect();
    } finally {
      gate.leave(this);
    }
  }

  @Override
  public void onWebSocketPartialText(String piece, boolean last) {
    Stream open = stream;
    if (open == null) {
      return;
    }
    long length = (long) text.length() + piece.length();
    if (length > limits.get(Limit.STREAM_MESSAGE_BYTES)) {
      String excess = limits.describeExcess(Limit.STREAM_MESSAGE_BYTES, length);
      stop(ProblemException.tooLarge("", excess).problem());
    } else if (last) {
      String message = text.append(piece).toString();
      text.setLength(0);
      text.trimToSize();
      accept(open, message);
    } else {
      text.append(piece);
    }
  }

  private void accept(Stream open, String json) {
    Long id = null;
    try {
      MessageReader.Message message = reader.read(json);
      id = message.request().id();
      open.accept(message.request(), message.bytes());
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
      Problem why = Problems.describe(failure, requestId);
      send(StreamEvent.of(StreamEventKind.REFUSED).id(id).problem(why).build());
    }
  }

  @Override
  public void onWebSocketPartialBinary(ByteBuffer piece, boolean last, Callback callback) {
    callback.succeed();
    stop(ProblemException.badRequest("", "send JSON in text messages, not binary ones").problem());
  }

  @Override
  public void onWebSocketClose(int status, String reason, Callback callback) {
    callback.succeed();
    hungUp.countDown();
    stop(ProblemException.badRequest("", "the client has closed the stream").problem());
  }

  @Override
  public void onWebSocketError(Throwable failure) {
    // A connection that breaks is the client's affair, and Jetty goes on to close it.
  }

  private void stop(Problem why) {
    Stream open = stream;
    stream = null;
    if (open != null) {
      open.end(why);
    }
  }

  @Override
  public void send(StreamEvent event, FrameLoan loan, Runnable sent) {
    Answer answer = event.answer();
    List<Framebuffer> pictures = answer == null ? List.of() : answer.pictures();
    StreamEvent head =
        answer == null ? event : event.toBuilder().answer(withoutData(answer)).build();
    String json = new String(JsonReplies.of(200, head).body(), UTF_8);
    Runnable done =
        () -> {
          loan.close();
          pictures.forEach(picture -> SpareFrames.recycle(picture.data()));
          sent.run();
        };
    Callback written =
        Callback.from(
            done,
            failure -> {
              session().disconnect();
              loan.close();
            });
    Callback goOn = Callback.from(() -> {}, failure -> session().disconnect());
    // An event and its pictures must not be parted by another event.
    synchronized (this) {
      session().sendText(json, pictures.isEmpty() ? written : goOn);
      for (int i = 0; i < pictures.size(); i++) {
        ByteBuffer lent = i == 0 ? loan.pixels() : null;
        ByteBuffer pixels = lent == null ? ByteBuffer.wrap(pictures.get(i).data()) : lent;
        session().sendBinary(pixels, i == pictures.size() - 1 ? written : goOn);
      }
    }
  }

  @Override
  public void end(StreamEvent event) {
    Problem why = Objects.requireNonNull(event.problem());
    if (hungUp.getCount() > 0) {
      send(
          event, new FrameLoan(), () -> session().close(closeCode(why), why.code(), Callback.NOOP));
    }
  }

  private static int closeCode(Problem why) {
    if (Problems.SHUTTING_DOWN.equals(why.code())) {
      return StatusCode.SHUTDOWN;
    }
    return switch (why.status()) {
      case 413 -> StatusCode.MESSAGE_TOO_LARGE;
      case 429, 503 -> StatusCode.TRY_AGAIN_LATER;
      case 500 -> StatusCode.SERVER_ERROR;
      default -> StatusCode.POLICY_VIOLATION;
    };
  }

  private static Answer withoutData(Answer answer) {
    return answer.toBuilder()
        .framebuffers(withoutData(answer.framebuffers()))
        .images(withoutData(answer.images()))
        .depth(answer.depth() == null ? null : withoutData(answer.depth()))
        .build();
  }

  private static @Nullable List<Framebuffer> withoutData(@Nullable List<Framebuffer> pictures) {
    return pictures == null ? null : pictures.stream().map(StreamSocket::withoutData).toList();
  }

  private static Framebuffer withoutData(Framebuffer picture) {
    return picture.toBuilder().data(FOLLOWS).build();
  }

  private Session session() {
    return Objects.requireNonNull(session);
  }
}
