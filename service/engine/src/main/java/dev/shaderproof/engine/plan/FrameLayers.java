package dev.shaderproof.engine.plan;

import static java.util.Objects.requireNonNullElse;

import dev.shaderproof.api.Phase;
import dev.shaderproof.api.PixelFormat;
import dev.shaderproof.api.TextureKind;
import dev.shaderproof.engine.input.Drawing;
import dev.shaderproof.engine.input.declared.Output;
import dev.shaderproof.engine.input.texture.TextureInput;
import dev.shaderproof.engine.pixel.Channels;
import dev.shaderproof.engine.program.DriverReflections;
import dev.shaderproof.engine.request.JobFailure;
import dev.shaderproof.engine.request.ServiceRule;
import dev.shaderproof.gpu.protocol.ActiveVariable;
import dev.shaderproof.gpu.protocol.Command;
import dev.shaderproof.gpu.protocol.ProgramInterface;
import dev.shaderproof.gpu.protocol.Texels;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The textures that one drawing is drawn into. */
final class FrameLayers {
  private static final int MAX_LOCATIONS = 32;
  private static final List<Double> TRANSPARENT = List.of(0.0, 0.0, 0.0, 0.0);

  /** One output's texture, and a second one for the last frame if the drawing reads its own. */
  static final class Layer {
    final Output output;
    private final int location;
    private boolean mipmapped;
    private int latest;
    private int spare;

    private Layer(Output output, int location) {
      this.output = output;
      this.location = location;
    }

    /** What was drawn last. */
    int texture() {
      return latest;
    }
  }

  private final Plan plan;
  private final Drawing drawing;
  private final List<Layer> layers = new ArrayList<>();
  private boolean read;
  private boolean readsItself;
  private int depth = Command.NONE;
  private boolean fresh = true;

  FrameLayers(Plan plan, Drawing drawing, ProgramInterface active) {
    this.plan = plan;
    this.drawing = drawing;
    Set<Integer> taken = new HashSet<>();
    for (Output output : drawing.outputs()) {
      taken.add(location(output, active));
    }
    Set<Integer> placed = new HashSet<>();
    for (Output output : drawing.outputs()) {
      int location = location(output, active);
      // An output that the driver dropped is never written, so any free location will do.
      for (int free = 0; location < 0; free++) {
        location = taken.add(free) ? free : -1;
      }
      // Outputs that share a location, each with its own components, share a framebuffer.
      if (placed.add(location)) {
        layers.add(new Layer(output, location));
      }
    }
  }

  private static int location(Output output, ProgramInterface active) {
    // A driver may let an absurd location pass on an output that it drops.
    int first = output.location() < MAX_LOCATIONS ? output.location() : -1;
    for (ActiveVariable variable : active.outputs()) {
      if (first < 0 && DriverReflections.baseName(variable).equals(output.variable())) {
        first = variable.location();
      }
    }
    return first < 0 ? -1 : first + output.element();
  }

  Drawing drawing() {
    return drawing;
  }

  List<Layer> layers() {
    return layers;
  }

  boolean hasOutputAtZero() {
    return layers.stream().anyMatch(layer -> layer.location == 0);
  }

  /** Whether any sampler reads it. */
  boolean isRead() {
    return read;
  }

  int depthTexture() {
    return depth;
  }

  /** The layer that a sampler reads; ends the job if there is none that suits it. */
  Layer layerFor(TextureInput sampler, TextureInput.PassFrame frame) {
    for (Layer layer : layers) {
      if (frame.output() == null || frame.output().equals(layer.output.name())) {
        PixelFormat format = layer.output.format();
        if (Channels.kind(format) == sampler.type().texel()) {
          return layer;
        }
        String complaint = "a " + sampler.type() + " cannot read the pass's " + format.wireName();
        plan.report().add(ServiceRule.TEXTURE_MISMATCH, sampler.pointer(), complaint);
        throw new JobFailure(Phase.INPUTS);
      }
    }
    List<String> names = layers.stream().map(layer -> layer.output.name()).toList();
    String complaint = "the pass has no such output; its outputs are " + names;
    plan.report().add(ServiceRule.UNKNOWN_PASS, sampler.pointer() + "/output", complaint);
    throw new JobFailure(Phase.INPUTS);
  }

  /** Notes, before the textures are made, how one of them will be read. */
  void expect(Drawing reader, TextureInput sampler, TextureInput.PassFrame frame) {
    layerFor(sampler, frame).mipmapped |= frame.mipmaps();
    read = true;
    readsItself |= reader.name().equals(drawing.name());
  }

  PassPictures.Shape shape() {
    List<PixelFormat> formats = new ArrayList<>(layers.size());
    for (Layer layer : layers) {
      formats.add(layer.output.format());
    }
    return new PassPictures.Shape(drawing.name(), drawing.width(), drawing.height(), formats);
  }

  /**
   * Makes the textures.
   *
   * @param earlier what each layer holds before the first frame; if none, the clear colour
   */
  void create(boolean withDepth, List<byte[]> earlier) {
    if (layers.isEmpty()) {
      return;
    }
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      PixelFormat format = layer.output.format();
      layer.latest =
          texture(format, layer.mipmapped, earlier.isEmpty() ? earlier : List.of(earlier.get(i)));
      layer.spare = readsItself ? texture(format, layer.mipmapped, List.of()) : layer.latest;
    }
    fresh = earlier.isEmpty();
    if (withDepth) {
      depth = texture(PixelFormat.DEPTH32F, false, List.of());
    }
    if (fresh && drawing.clear() != null) {
      bind(/* spare= */ false);
      plan.add(clearTo(drawing.clear()));
      updateMipmaps();
    }
  }

  private int texture(PixelFormat format, boolean mipmapped, List<byte[]> levels) {
    int width = drawing.width();
    int height = drawing.height();
    plan.footprint().addTarget((long) width * height * Texels.bytes(format));
    int id = plan.newId();
    plan.add(
        new Command.CreateTexture(
            id, TextureKind.TEXTURE_2D, format, width, height, 1, levels, mipmapped));
    return id;
  }

  /** Starts a frame, cleared. Until {@link #end}, samplers still see the last one. */
  void begin() {
    if (layers.isEmpty()) {
      return;
    }
    bind(/* spare= */ true);
    if (!fresh || readsItself) {
      plan.add(clearTo(requireNonNullElse(drawing.clear(), TRANSPARENT)));
    }
    clearDepth(1);
    fresh = false;
  }

  void end() {
    for (Layer layer : layers) {
      int drawn = layer.spare;
      layer.spare = layer.latest;
      layer.latest = drawn;
    }
    updateMipmaps();
  }

  /** The texture that is being drawn into, between {@link #begin} and {@link #end}. */
  int inProgress(Layer layer) {
    return layer.spare;
  }

  /** Draws into the frame in progress again, after another target. */
  void resume() {
    if (!layers.isEmpty()) {
      bind(/* spare= */ true);
    }
  }

  static Command clearTo(List<Double> color) {
    return new Command.Clear(color.get(0), color.get(1), color.get(2), color.get(3));
  }

  void clearDepth(double value) {
    if (depth != Command.NONE) {
      plan.add(new Command.ClearDepth(value));
    }
  }

  private void bind(boolean spare) {
    List<Integer> colors = new ArrayList<>();
    for (Layer layer : layers) {
      while (colors.size() <= layer.location) {
        colors.add(Command.NONE);
      }
      colors.set(layer.location, spare ? layer.spare : layer.latest);
    }
    plan.add(new Command.BindTarget(colors, depth));
  }

  private void updateMipmaps() {
    for (Layer layer : layers) {
      if (layer.mipmapped) {
        plan.add(new Command.GenerateMipmaps(layer.latest));
      }
    }
  }
}
