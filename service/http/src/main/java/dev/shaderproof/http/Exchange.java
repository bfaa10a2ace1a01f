package dev.shaderproof.http;

import dev.shaderproof.engine.driver.FrameLoan;
import dev.shaderproof.http.body.Body;
import dev.shaderproof.http.body.ByteBudget;
import dev.shaderproof.http.reply.LingeringEndPoint;
import dev.shaderproof.http.reply.RequestId;
import io.javalin.http.Context;
import java.util.Objects;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** What the server holds for one request, from its headers until its answer has left. */
record Exchange(String id, @Nullable Route route, Request request, Body body, FrameLoan loan) {
  private static final String ATTRIBUTE = Exchange.class.getName();

  static Exchange begin(Request request, ByteBudget.Lease memory) {
    HttpFields headers = request.getHeaders();
    return new Exchange(
        RequestId.of(headers.get(RequestId.HEADER)),
        Route.of(request.getHttpURI().getPath()),
        request,
        new Body(headers.get(HttpHeader.CONTENT_TYPE), memory),
        new FrameLoan());
  }

  LingeringEndPoint endPoint() {
    return (LingeringEndPoint) request.getConnectionMetaData().getConnection().getEndPoint();
  }

  /** Lets a Javalin handler find this with {@link #of}. */
  void attach() {
    request.setAttribute(ATTRIBUTE, this);
  }

  static Exchange of(Context context) {
    return (Exchange) Objects.requireNonNull(context.req().getAttribute(ATTRIBUTE));
  }
}
