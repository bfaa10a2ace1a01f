package dev.shaderproof.http.reply;

import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.config.Limits;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.IteratingNestedCallback;

/** Sends a reply as fast as the client takes it, holding no thread while it does not. */
public final class ReplyWriter extends IteratingNestedCallback {
  /**
   * The JDK copies all that it is given of the heap to native memory at each try, however little is
   * taken.
   */
  private static final int SLICE_BYTES = 256 << 10;

  /** Native memory is not copied. One loopback packet at a time lets the reader work meanwhile. */
  private static final int DIRECT_BYTES = 65_000;

  /** Parts shorter than this are sent together, since each write wakes the reader. */
  private static final int GATHERED_BYTES = 64 << 10;

  private final Response response;
  private final List<Reply.Part> parts;
  private final Runnable whenSent;
  private final long deadline;
  private long unsent;
  private int index;
  private int offset;

  private ReplyWriter(Response response, Reply reply, Limits limits, Callback callback) {
    super(callback);
    this.response = response;
    this.parts = reply.parts();
    this.whenSent = reply.whenSent();
    this.unsent = reply.length();
    this.deadline =
        System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(limits.get(Limit.TRANSFER_MS));
  }

  public static void send(Response response, Reply reply, Limits limits, Callback callback) {
    if (reply.length() < GATHERED_BYTES) {
      sendSmall(response, reply, true, callback);
    } else {
      putHead(response, reply);
      new ReplyWriter(response, reply, limits, callback).iterate();
    }
  }

  /** In one write, which need not end the response. */
  public static void sendSmall(Response response, Reply reply, boolean last, Callback callback) {
    putHead(response, reply);
    response.write(last, ByteBuffer.wrap(reply.body()), callback);
  }

  private static void putHead(Response response, Reply reply) {
    response.setStatus(reply.status());
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, reply.contentType());
    if (reply.status() != 304) {
      response.getHeaders().put(HttpHeader.CONTENT_LENGTH, reply.length());
    }
    reply.headers().forEach(response.getHeaders()::put);
  }

  @Override
  protected Action process() throws TimeoutException {
    if (unsent == 0) {
      whenSent.run();
      return Action.SUCCEEDED;
    }
    if (deadline - System.nanoTime() < 0) {
      throw new TimeoutException(Limit.TRANSFER_MS.key());
    }
    ByteBuffer slice = parts.get(index).length() < GATHERED_BYTES ? gather() : sliceOfLongPart();
    unsent -= slice.remaining();
    response.write(unsent == 0, slice, this);
    return Action.SCHEDULED;
  }

  private ByteBuffer gather() {
    ByteBuffer gathered = ByteBuffer.allocate(GATHERED_BYTES);
    while (index < parts.size() && parts.get(index).length() <= gathered.remaining()) {
      gathered.put(parts.get(index++).asSent());
    }
    return gathered.flip();
  }

  private ByteBuffer sliceOfLongPart() {
    Reply.Part part = parts.get(index);
    int length = part.bytes().remaining();
    int most =
        part.bytes().isDirect() ? DIRECT_BYTES : part.base64() ? SLICE_BYTES / 4 * 3 : SLICE_BYTES;
    int count = Math.min(length - offset, most);
    ByteBuffer slice = part.asSent(offset, count);
    offset += count;
    if (offset == length) {
      index++;
      offset = 0;
    }
    return slice;
  }
}
