package dev.shaderproof.gpu;

import dev.shaderproof.gpu.protocol.Connection;
import dev.shaderproof.gpu.protocol.Rendezvous;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import org.lwjgl.system.Configuration;

/**
 * The entry point of a worker process. Its one argument is the folder of its {@link Rendezvous}.
 */
public final class Worker {
  private Worker() {}

  public static void main(String[] args) {
    Rendezvous rendezvous = new Rendezvous(Path.of(args[0]));
    try {
      serve(rendezvous, Lifeline.watch(rendezvous));
    } catch (IOException e) {
      System.err.println("the server has gone: " + e);
      rendezvous.remove();
    }
  }

  private static void serve(Rendezvous rendezvous, Lifeline lifeline) {
    // Not standard output, where drivers and the JVM print what they like. One socket for each
    // way, or reading a request would wake the thread that waits for its reply.
    try (SocketChannel requests = SocketChannel.open(rendezvous.socket());
        SocketChannel replies = SocketChannel.open(rendezvous.socket())) {
      replies.setOption(StandardSocketOptions.SO_SNDBUF, 4 << 20);
      // A folder of its own, because workers that start together would overwrite each other's.
      Configuration.SHARED_LIBRARY_EXTRACT_PATH.set(rendezvous.folder().toString());
      lifeline.harden();
      new Session(new Connection(requests, replies)).serve();
    } catch (IOException | LinkageError e) {
      System.err.println(e);
    }
    lifeline.exit();
  }
}
