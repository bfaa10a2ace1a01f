package dev.shaderproof.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A draw with its own shaders and frame, which textures can read. It shares the job's includes,
 * defines and dialect, and those of the job's uniforms and buffers that it declares.
 *
 * @param name What a texture calls it.
 * @param width Default: the job's.
 * @param height Default: the job's.
 * @param format Default rgba32f for Shadertoy, else rgba8.
 */
@Buildable
public record Pass(
    String name,
    List<Shader> shaders,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Value> uniforms,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Texture> textures,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Value> buffers,
    @Nullable Mesh mesh,
    @Nullable DrawState state,
    @Nullable LegacyState legacy,
    @Nullable Integer width,
    @Nullable Integer height,
    @Nullable PixelFormat format,
    @Nullable List<Double> clear) {
  public Pass {
    Fields.require(name, "name");
    Fields.require(shaders, "shaders");
    uniforms = Fields.orEmpty(uniforms);
    textures = Fields.orEmpty(textures);
    buffers = Fields.orEmpty(buffers);
  }

  public static PassBuilder builder() {
    return PassBuilder.builder();
  }

  public PassBuilder toBuilder() {
    return PassBuilder.builder(this);
  }
}
