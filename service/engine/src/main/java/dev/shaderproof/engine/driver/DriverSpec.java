package dev.shaderproof.engine.driver;

import dev.shaderproof.gpu.protocol.Backend;
import java.util.Map;

/**
 * How to start one driver.
 *
 * @param environment set in its workers, over what is passed on from the server's
 * @param renderer a word that GL_RENDERER must hold, since Mesa may fall back to another driver
 * @param remedy what to do if it does not start
 */
record DriverSpec(
    String id, Backend backend, Map<String, String> environment, String renderer, String remedy) {

  static DriverSpec of(String id, Backend backend, String remedy) {
    return new DriverSpec(id, backend, Map.of(), "", remedy);
  }
}
