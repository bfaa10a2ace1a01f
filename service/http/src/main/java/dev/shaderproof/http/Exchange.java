package dev.shaderproof.http;

import io.javalin.http.Context;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** What the server holds for one request, from its headers until its answer has left. */
final class Exchange {
  static final String ID_HEADER = "X-Request-Id";

  private static final String ATTRIBUTE = Exchange.class.getName();
  private static final Pattern SAFE_ID = Pattern.compile("[\\w.:-]{1,64}");
  private static final byte[] EMPTY = {};

  final String id;
  final @Nullable Route route;
  final @Nullable String contentType;
  final ByteBudget.Lease memory;
  private byte[] body = EMPTY;

  Exchange(Request request, ByteBudget.Lease memory) {
    String given = request.getHeaders().get(ID_HEADER);
    this.id = given != null && SAFE_ID.matcher(given).matches() ? given : newId();
    this.route = Route.of(request.getHttpURI().getPath());
    this.contentType = request.getHeaders().get("Content-Type");
    this.memory = memory;
    request.setAttribute(ATTRIBUTE, this);
  }

  static Exchange of(Context context) {
    return (Exchange) Objects.requireNonNull(context.req().getAttribute(ATTRIBUTE));
  }

  static String newId() {
    return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
  }

  void setBody(byte[] body) {
    this.body = body;
  }

  /** Gives the body once, so that it is garbage as soon as it has been parsed. */
  byte[] takeBody() {
    byte[] taken = body;
    body = EMPTY;
    return taken;
  }
}
