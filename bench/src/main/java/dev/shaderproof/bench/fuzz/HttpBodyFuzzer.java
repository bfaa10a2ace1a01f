package dev.shaderproof.bench.fuzz;

import dev.shaderproof.api.Json;
import dev.shaderproof.http.ServerConfig;
import dev.shaderproof.http.ShaderServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.List;

/** Posts any bytes to a server of its own on loopback. The reply must be JSON, and never a 500. */
public final class HttpBodyFuzzer {
  private static final ShaderServer SERVER = OwnServers.start(ServerConfig.builder());
  private static final List<String> ROUTES = List.of("/v1/check", "/v1/assist");

  private HttpBodyFuzzer() {}

  public static void fuzzerInitialize() {
    OwnServers.allowConnectionsTo(SERVER);
  }

  public static void fuzzerTestOneInput(byte[] body) throws IOException {
    for (String route : ROUTES) {
      post(SERVER.uri().resolve(route), body);
    }
  }

  private static void post(URI route, byte[] body) throws IOException {
    HttpURLConnection call = (HttpURLConnection) route.toURL().openConnection();
    call.setDoOutput(true);
    try (OutputStream out = call.getOutputStream()) {
      out.write(body);
    }
    int status = call.getResponseCode();
    try (InputStream reply = status == 200 ? call.getInputStream() : call.getErrorStream()) {
      if (!Json.mapper().readTree(reply.readAllBytes()).isObject() || status == 500) {
        throw new AssertionError("HTTP " + status);
      }
    }
  }

  public static void fuzzerTearDown() {
    SERVER.close();
  }
}
