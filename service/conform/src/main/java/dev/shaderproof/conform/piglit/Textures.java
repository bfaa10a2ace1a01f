package dev.shaderproof.conform.piglit;

import dev.shaderproof.api.CompareFunction;
import dev.shaderproof.api.DepthMode;
import dev.shaderproof.api.Filter;
import dev.shaderproof.api.PixelFormat;
import dev.shaderproof.api.Texture;
import dev.shaderproof.api.TextureBuilder;
import dev.shaderproof.api.TextureKind;
import dev.shaderproof.api.Variable;
import dev.shaderproof.api.Wrap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps GL's texture units for a test, since the API gives textures to uniforms by name. */
final class Textures {
  private static final Map<String, TextureKind> TARGETS =
      Map.of(
          "1D",
          TextureKind.TEXTURE_1D,
          "2D",
          TextureKind.TEXTURE_2D,
          "3D",
          TextureKind.TEXTURE_3D,
          "2DRect",
          TextureKind.RECTANGLE,
          "Rect",
          TextureKind.RECTANGLE);

  private final Map<Slot, Texture> textures = new HashMap<>();
  private final Map<Integer, Texture> images = new HashMap<>();
  private final Map<String, Reader> readers = new LinkedHashMap<>();
  private final Map<String, Texture> sent = new HashMap<>();
  private int activeUnit;

  private record Slot(int unit, TextureKind kind) {}

  /** A sampler or image uniform, and the unit that it reads. */
  private record Reader(TypeName type, int unit) {}

  Textures(Program program) {
    for (Variable uniform : program.activeUniforms()) {
      TypeName type = TypeName.parse(uniform.type());
      if (type.isSampler() || type.isImage()) {
        int first = Objects.requireNonNullElse(uniform.binding(), 0);
        // An array takes a run of units only when the source gives it a binding.
        int step = first > 0 || program.declaresBinding(uniform.name()) ? 1 : 0;
        for (int i = 0; i < type.elementCount(); i++) {
          readers.put(
              uniform.name() + (type.isArray() ? "[" + i + "]" : ""),
              new Reader(type, first + i * step));
        }
      }
    }
  }

  void point(String uniform, int unit) {
    readers.computeIfPresent(uniform, (name, reader) -> new Reader(reader.type(), unit));
  }

  void make(Words words) {
    String pattern = words.word();
    boolean line = words.take("1D");
    boolean volume = words.take("3D");
    if (words.take("1DArray") || words.take("2DArray")) {
      throw Words.unsupported();
    }
    activeUnit = words.natural();
    Texture texture =
        switch (pattern) {
          case "rgbw" ->
              line
                  ? TestPatterns.stripes()
                  : volume ? TestPatterns.octants() : TestPatterns.quadrants(words);
          case "checkerboard" -> TestPatterns.checkerboard(words);
          case "miptree" -> TestPatterns.mipTree();
          case "shadow1D", "shadow2D", "shadowRect" ->
              TestPatterns.depthRamp(kind(pattern.substring("shadow".length())), words);
          default -> throw Words.unsupported();
        };
    textures.put(new Slot(activeUnit, Objects.requireNonNull(texture.kind())), texture);
  }

  void setParameter(Words words) {
    Slot slot = new Slot(activeUnit, kind(words.word()));
    TextureBuilder texture = texture(slot).toBuilder();
    TextureBuilder changed =
        switch (words.word()) {
          case "min" -> texture.minFilter(words.constant(Filter.class));
          case "mag" -> texture.magFilter(words.constant(Filter.class));
          case "wrap_s" -> texture.wrapS(words.constant(Wrap.class));
          case "wrap_t" -> texture.wrapT(words.constant(Wrap.class));
          case "wrap_r" -> texture.wrapR(words.constant(Wrap.class));
          case "compare_func" -> texture.compare(words.constant(CompareFunction.class));
          case "depth_mode" -> texture.depthMode(words.constant(DepthMode.class));
          default -> throw Words.unsupported();
        };
    textures.put(slot, changed.build());
  }

  void bindImage(Words words) {
    int unit = words.natural();
    Texture texture = texture(new Slot(unit, TextureKind.TEXTURE_2D));
    if (words.constant(PixelFormat.class) != texture.format()) {
      throw new Skip("an image in another format than its texture is not supported");
    }
    images.put(unit, texture);
  }

  /** The image uniform that writes the texture of a unit. */
  String writerOf(int unit) {
    return readers.entrySet().stream()
        .filter(entry -> entry.getValue().type().isImage() && entry.getValue().unit() == unit)
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseThrow(() -> new Skip("drawing into a texture is not supported"));
  }

  /** The textures that have changed for their uniforms since the last draw. */
  Map<String, Texture> takeChanges() {
    Map<String, Texture> changes = new LinkedHashMap<>();
    Map<Integer, Integer> users = new HashMap<>();
    readers.forEach(
        (name, reader) -> {
          Texture texture = textureOf(reader);
          if (texture == null) {
            return;
          }
          if (images.containsKey(reader.unit())
              && users.merge(reader.unit(), 1, Integer::sum) > 1) {
            throw new Skip("one image shared by several uniforms is not supported");
          }
          if (!texture.equals(sent.put(name, texture))) {
            changes.put(name, texture);
          }
        });
    return changes;
  }

  private @Nullable Texture textureOf(Reader reader) {
    if (reader.type().isImage()) {
      return images.get(reader.unit());
    }
    TextureKind kind = TARGETS.get(reader.type().element().replaceAll("^[iu]?sampler|Shadow$", ""));
    return kind == null ? null : textures.get(new Slot(reader.unit(), kind));
  }

  private Texture texture(Slot slot) {
    Texture texture = textures.get(slot);
    if (texture == null) {
      throw new Skip("unit " + slot.unit() + " has no " + slot.kind().wireName() + " texture");
    }
    return texture;
  }

  private static TextureKind kind(String target) {
    TextureKind kind = TARGETS.get(target);
    if (kind == null) {
      throw new Skip(target + " textures are not supported");
    }
    return kind;
  }
}
