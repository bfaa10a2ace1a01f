package dev.shaderproof.gpu.context;

import static org.lwjgl.opengl.GL11C.GL_EXTENSIONS;
import static org.lwjgl.opengl.GL11C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL11C.GL_RENDERER;
import static org.lwjgl.opengl.GL11C.GL_VENDOR;
import static org.lwjgl.opengl.GL11C.GL_VERSION;
import static org.lwjgl.opengl.GL11C.glGetError;
import static org.lwjgl.opengl.GL11C.glGetInteger;
import static org.lwjgl.opengl.GL11C.glGetString;
import static org.lwjgl.opengl.GL20C.GL_SHADING_LANGUAGE_VERSION;
import static org.lwjgl.opengl.GL30C.GL_MAJOR_VERSION;
import static org.lwjgl.opengl.GL30C.GL_MINOR_VERSION;
import static org.lwjgl.opengl.GL30C.GL_NUM_EXTENSIONS;
import static org.lwjgl.opengl.GL30C.glGetIntegeri;
import static org.lwjgl.opengl.GL30C.glGetStringi;
import static org.lwjgl.opengl.GL32C.glGetInteger64;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.gpu.protocol.ContextInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks the current context what it is and what it offers. */
final class ContextSurvey {
  private static final Pattern GLSL_VERSION = Pattern.compile("(\\d)\\.(\\d\\d?)");

  private ContextSurvey() {}

  static ContextInfo take(ContextKind kind) {
    List<String> extensions = new ArrayList<>();
    for (int i = 0, count = glGetInteger(GL_NUM_EXTENSIONS); i < count; i++) {
      extensions.add(String.valueOf(glGetStringi(GL_EXTENSIONS, i)));
    }
    return new ContextInfo(
        kind,
        String.valueOf(glGetString(GL_VENDOR)),
        String.valueOf(glGetString(GL_RENDERER)),
        String.valueOf(glGetString(GL_VERSION)),
        10 * glGetInteger(GL_MAJOR_VERSION) + glGetInteger(GL_MINOR_VERSION),
        glslVersion(),
        extensions,
        limits());
  }

  private static int glslVersion() {
    Matcher match = GLSL_VERSION.matcher(String.valueOf(glGetString(GL_SHADING_LANGUAGE_VERSION)));
    return match.find()
        ? Integer.parseInt((match.group(1) + match.group(2) + "0").substring(0, 3))
        : 0;
  }

  /** Leaves out the limits of what the context lacks. */
  private static List<ContextInfo.NamedLimit> limits() {
    List<ContextInfo.NamedLimit> limits = new ArrayList<>();
    GlContext.clearErrors();
    for (GlLimit limit : GlLimit.values()) {
      for (int axis = 0; axis < (limit.hasAxes() ? 3 : 1); axis++) {
        long value =
            limit.hasAxes() ? glGetIntegeri(limit.token(), axis) : glGetInteger64(limit.token());
        if (glGetError() == GL_NO_ERROR) {
          String name = "GL_" + limit.name() + (limit.hasAxes() ? "[" + axis + "]" : "");
          limits.add(new ContextInfo.NamedLimit(name, value));
        }
      }
    }
    return limits;
  }
}
