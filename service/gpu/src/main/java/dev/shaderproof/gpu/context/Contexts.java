package dev.shaderproof.gpu.context;

import dev.shaderproof.api.ContextKind;
import dev.shaderproof.gpu.protocol.Backend;
import dev.shaderproof.gpu.protocol.ContextInfo;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/** One driver's contexts: the newest of each kind that it offers, kept warm. */
public final class Contexts {
  private static final int[] DESKTOP_VERSIONS = {46, 45, 44, 43, 42, 41, 40, 33};
  private static final int[] ES_VERSIONS = {32, 31, 30};

  private final ContextSource source;
  private final Functions functions;
  private final Map<ContextKind, GlContext> contexts = new EnumMap<>(ContextKind.class);
  private @Nullable ContextKind current;

  private Contexts(ContextSource source) {
    this.source = source;
    this.functions = new Functions(source);
  }

  /** Makes those of these contexts that the driver offers. Others are made when first used. */
  public static Contexts open(Backend backend, List<ContextKind> kinds) {
    Contexts opened =
        new Contexts(
            backend.platform() == Backend.Platform.WINDOW
                ? new WindowSource()
                : new EglSource(backend));
    for (ContextKind kind : kinds) {
      opened.add(kind);
    }
    if (opened.contexts.isEmpty()) {
      throw GlFailure.broken(
          kinds.size() == 1
              ? "the driver could not make its " + kinds.get(0).wireName() + " context"
              : "the driver offers neither OpenGL 3.3 nor OpenGL ES 3.0");
    }
    return opened;
  }

  /** The places of the hardware devices in EGL's list. */
  public static List<Integer> hardwareDevices() {
    return EglSource.hardwareDevices();
  }

  public List<ContextInfo> describe() {
    List<ContextInfo> infos = new ArrayList<>();
    for (GlContext context : contexts.values()) {
      infos.add(context.info());
    }
    return infos;
  }

  /** Makes a context current. */
  public GlContext use(ContextKind kind) {
    if (!contexts.containsKey(kind)) {
      add(kind);
    }
    GlContext context = contexts.get(kind);
    if (context == null) {
      throw GlFailure.unsupported("the driver has no " + kind.wireName() + " context");
    }
    if (current != kind) {
      source.makeCurrent(kind, context.handle());
      GL.setCapabilities(context.functions());
      current = kind;
    }
    return context;
  }

  private void add(ContextKind kind) {
    for (int version : kind == ContextKind.ES ? ES_VERSIONS : DESKTOP_VERSIONS) {
      for (ContextSource.Robustness robustness : ContextSource.Robustness.values()) {
        long handle = source.create(kind, version / 10, version % 10, robustness);
        if (handle != 0) {
          source.makeCurrent(kind, handle);
          GLCapabilities table = functions.load(kind, version);
          GL.setCapabilities(table);
          current = kind;
          contexts.put(kind, new GlContext(handle, table, ContextSurvey.take(kind)));
          return;
        }
      }
    }
  }
}
