package dev.shaderproof.bench.fuzz;

import com.code_intelligence.jazzer.api.BugDetectors;
import dev.shaderproof.engine.Engine;
import dev.shaderproof.engine.config.EngineConfig;
import dev.shaderproof.http.ServerConfig;
import dev.shaderproof.http.ShaderServer;
import java.util.Set;

/** The servers that fuzz targets talk to: on loopback, and with no driver. */
final class OwnServers {

  private OwnServers() {}

  static ShaderServer start(ServerConfig.Builder settings) {
    return ShaderServer.start(
        new Engine(EngineConfig.defaults().withDiscoverDrivers(false)), settings.port(0).build());
  }

  /** A connection to anywhere else is still a finding. */
  static void allowConnectionsTo(ShaderServer server) {
    var unused =
        BugDetectors.allowNetworkConnections(
            (host, port) ->
                port == server.port() && Set.of("localhost", "127.0.0.1").contains(host));
  }
}
