package dev.shaderproof.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Vertices: a built-in shape, or attributes, or only a count.
 *
 * @param shape Feeds the vertex inputs whose names suggest a position, normal or texture
 *     coordinate.
 * @param primitive Default triangles, or patches with a tessellation stage.
 * @param attributes A list with one value a vertex, by input name. gl_Vertex, gl_Normal, gl_Color
 *     and gl_MultiTexCoordN are names too.
 * @param instanceAttributes A list with one value an instance, by input name.
 * @param indices The vertices to draw, in order.
 * @param first The first vertex or index drawn. Default 0.
 * @param count How many vertices or indices are drawn. Default: the rest.
 * @param instances Default: the length of the instance attributes, else 1.
 * @param patchVertices Vertices in a patch. Default 3.
 */
@Buildable
public record Mesh(
    @Nullable Shape shape,
    @Nullable Primitive primitive,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Value> attributes,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Value> instanceAttributes,
    @Nullable List<Integer> indices,
    @Nullable Integer first,
    @Nullable Integer count,
    @Nullable Integer instances,
    @Nullable Integer patchVertices) {
  public Mesh {
    attributes = Fields.orEmpty(attributes);
    instanceAttributes = Fields.orEmpty(instanceAttributes);
  }

  public static MeshBuilder builder() {
    return MeshBuilder.builder();
  }

  public MeshBuilder toBuilder() {
    return MeshBuilder.builder(this);
  }
}
