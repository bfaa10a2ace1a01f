package dev.shaderproof.gpu.context;

import static org.lwjgl.glfw.GLFW.GLFW_CLIENT_API;
import static org.lwjgl.glfw.GLFW.GLFW_COCOA_MENUBAR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_CREATION_API;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_ROBUSTNESS;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_EGL_CONTEXT_API;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_LOSE_CONTEXT_ON_RESET;
import static org.lwjgl.glfw.GLFW.GLFW_NATIVE_CONTEXT_API;
import static org.lwjgl.glfw.GLFW.GLFW_NO_RESET_NOTIFICATION;
import static org.lwjgl.glfw.GLFW.GLFW_NO_ROBUSTNESS;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_COMPAT_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_ES_API;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_NULL;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwDefaultWindowHints;
import static org.lwjgl.glfw.GLFW.glfwGetError;
import static org.lwjgl.glfw.GLFW.glfwGetProcAddress;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.system.MemoryStack.stackPush;

import dev.shaderproof.api.ContextKind;
import java.nio.ByteBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** Contexts from hidden GLFW windows, for systems with no EGL. It must run on the main thread. */
final class WindowSource implements ContextSource {
  private final boolean headless =
      Platform.get() == Platform.LINUX
          && System.getenv("DISPLAY") == null
          && System.getenv("WAYLAND_DISPLAY") == null;

  WindowSource() {
    if (headless) {
      glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_NULL);
    }
    glfwInitHint(GLFW_COCOA_MENUBAR, GLFW_FALSE);
    if (!glfwInit()) {
      try (MemoryStack stack = stackPush()) {
        PointerBuffer reason = stack.callocPointer(1);
        glfwGetError(reason);
        throw GlFailure.broken("GLFW could not start: " + MemoryUtil.memUTF8Safe(reason.get(0)));
      }
    }
  }

  @Override
  public long create(ContextKind kind, int major, int minor, Robustness robustness) {
    glfwDefaultWindowHints();
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(
        GLFW_CONTEXT_CREATION_API, headless ? GLFW_EGL_CONTEXT_API : GLFW_NATIVE_CONTEXT_API);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, major);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, minor);
    switch (kind) {
      case ES -> glfwWindowHint(GLFW_CLIENT_API, GLFW_OPENGL_ES_API);
      case CORE -> glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
      case COMPATIBILITY -> glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_COMPAT_PROFILE);
    }
    glfwWindowHint(
        GLFW_CONTEXT_ROBUSTNESS,
        switch (robustness) {
          case ACCESS_AND_RESET -> GLFW_LOSE_CONTEXT_ON_RESET;
          case ACCESS -> GLFW_NO_RESET_NOTIFICATION;
          case NONE -> GLFW_NO_ROBUSTNESS;
        });
    return glfwCreateWindow(1, 1, "Shaderproof", 0, 0);
  }

  @Override
  public void makeCurrent(ContextKind kind, long context) {
    glfwMakeContextCurrent(context);
  }

  @Override
  public long function(ByteBuffer name) {
    return glfwGetProcAddress(name);
  }
}
