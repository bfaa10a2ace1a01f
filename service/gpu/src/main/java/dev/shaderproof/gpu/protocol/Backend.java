package dev.shaderproof.gpu.protocol;

import dev.shaderproof.api.WireName;
import java.util.Optional;

/**
 * How a worker reaches its driver.
 *
 * @param library the EGL library, if not the system's
 * @param device for {@link Platform#DEVICE}, its place in EGL's list
 */
public record Backend(Platform platform, Optional<String> library, int device) {

  /** Where contexts come from. */
  public enum Platform implements WireName {
    /** EGL with no display, on whatever the environment selects. */
    SURFACELESS,
    /** One of EGL's devices. */
    DEVICE,
    /** ANGLE's own EGL, on SwiftShader. */
    ANGLE,
    /** A hidden GLFW window. */
    WINDOW
  }

  public static Backend of(Platform platform) {
    return new Backend(platform, Optional.empty(), 0);
  }
}
