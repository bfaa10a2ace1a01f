package dev.shaderproof.gpu.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.api.PixelFormat;
import dev.shaderproof.api.TextureKind;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectionTest {
  private static final int PLENTY = 1 << 20;

  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private final Connection sender =
      new Connection(Channels.newChannel(InputStream.nullInputStream()), Channels.newChannel(sent));

  @Test
  void aRequestLargerThanTheBufferArrivesAsItWasSent() throws IOException {
    byte[] texels = new byte[300_000];
    new Random(1).nextBytes(texels);
    Request run =
        new Request.Run(
            ContextKind.ES,
            List.of(
                new Command.CreateTexture(
                    1, TextureKind.CUBE, PixelFormat.RG16F, 2, 3, 6, List.of(texels), true),
                new Command.CreateMesh(2, List.of(), Optional.of(new int[] {7, -1})),
                new Command.SetUniform("lumière[1]", new byte[] {1}),
                new Command.Clear(0.1, -0.0, 4294967295d, 1),
                Command.SetState.DEFAULT),
            true,
            2,
            4_000_000);
    sender.send(run);
    assertThat(receiver(sent.toByteArray()).receiveRequest(PLENTY))
        .usingRecursiveComparison()
        .isEqualTo(run);
  }

  @Test
  void flippedDataHasEachLayersRowsReversed() throws IOException {
    sender.send(
        new Reply.Data(2, 2, 2, true), ByteBuffer.wrap(new byte[] {1, 2, 3, 4, 5, 6, 7, 8}));
    sender.send(new Reply.Done());
    Connection receiver = receiver(sent.toByteArray());
    Reply.Data shape = (Reply.Data) receiver.receiveReply(PLENTY);
    assertThat(receiver.receiveData(shape, 8)).containsExactly(3, 4, 1, 2, 7, 8, 5, 6);
    assertThat(receiver.receiveReply(PLENTY)).isEqualTo(new Reply.Done());
  }

  @Test
  void aMessageCutAnywhereIsAnEndOfFile() throws IOException {
    sender.send(new Reply.Failed(Reply.Cause.REJECTED, "no", 3));
    for (int length = 0; length < sent.size(); length++) {
      Connection receiver = receiver(Arrays.copyOf(sent.toByteArray(), length));
      assertThatThrownBy(() -> receiver.receiveReply(PLENTY)).isInstanceOf(EOFException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 99", "0, -1", "4, 127", "4, -1"})
  void unknownTagsAndImpossibleCountsAreRefusedBeforeAllocating(int place, byte value)
      throws IOException {
    sender.send(new Reply.Devices(List.of()));
    byte[] tagAndCount = sent.toByteArray();
    tagAndCount[place] = value;
    assertThatThrownBy(() -> receiver(tagAndCount).receiveReply(PLENTY))
        .isInstanceOf(ProtocolException.class);
  }

  @Test
  void dataWhoseSizeOverflowsIsRefused() {
    Reply.Data shape = new Reply.Data(1 << 30, 1 << 30, 16, false);
    assertThatThrownBy(() -> receiver(new byte[0]).receiveData(shape, PLENTY))
        .isInstanceOf(ProtocolException.class);
  }

  @Test
  @Timeout(60)
  void busyWaitingLosesNoMessageAndLeavesTheSocketBlocking() throws IOException {
    Duration endless = Duration.ofDays(1);
    try (ServerSocketChannel listener =
            ServerSocketChannel.open()
                .bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        SocketChannel near = SocketChannel.open(listener.getLocalAddress());
        SocketChannel far = listener.accept()) {
      Connection waiting = new Connection(near, near);
      Connection other = new Connection(far, far);
      waiting.busyWait(Duration.ofMillis(1));
      assertThat(near.isBlocking()).isTrue();

      other.sendLater(new Reply.Devices(List.of(3)));
      other.send(new Reply.Done());
      waiting.busyWait(endless);
      assertThat(waiting.receiveReply(PLENTY)).isEqualTo(new Reply.Devices(List.of(3)));
      waiting.busyWait(endless);
      assertThat(waiting.receiveReply(PLENTY)).isEqualTo(new Reply.Done());

      far.shutdownOutput();
      waiting.busyWait(endless);
      assertThatThrownBy(() -> waiting.receiveReply(PLENTY)).isInstanceOf(EOFException.class);
    }
  }

  private static Connection receiver(byte[] bytes) {
    return new Connection(
        Channels.newChannel(new ByteArrayInputStream(bytes)),
        Channels.newChannel(OutputStream.nullOutputStream()));
  }
}
