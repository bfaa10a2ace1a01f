package dev.shaderproof.engine.plan;

import static java.util.Objects.requireNonNullElse;

import dev.shaderproof.api.Capture;
import dev.shaderproof.api.Encoding;
import dev.shaderproof.api.Framebuffer;
import dev.shaderproof.api.PixelFormat;
import dev.shaderproof.api.Region;
import dev.shaderproof.api.Snapshot;
import dev.shaderproof.api.Value;
import dev.shaderproof.engine.config.Limit;
import dev.shaderproof.engine.input.Action;
import dev.shaderproof.engine.input.Drawing;
import dev.shaderproof.engine.input.texture.Extent;
import dev.shaderproof.engine.input.texture.TextureInput;
import dev.shaderproof.engine.pixel.Channels;
import dev.shaderproof.engine.pixel.Pixels;
import dev.shaderproof.engine.request.Defaults;
import dev.shaderproof.gpu.protocol.Command;
import dev.shaderproof.gpu.protocol.Texels;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is read back at one moment of a run, and how to make sense of the bytes. */
public final class Reading {
  private record Picture(
      String name,
      int width,
      int height,
      @Nullable Integer layers,
      PixelFormat format,
      int result) {

    Framebuffer from(List<byte[]> results) {
      return new Framebuffer(
          name, width, height, layers, format, Encoding.RAW, results.get(result), null, null);
    }
  }

  private final Plan plan;
  private final int step;
  private final boolean wholeFrame;
  private final List<Picture> frames = new ArrayList<>();
  private final List<Picture> images = new ArrayList<>();
  private final List<Store> stores = new ArrayList<>();
  private final Map<GpuBuffer, Integer> buffers = new HashMap<>();
  private @Nullable Picture depth;

  /** Plans to read the frame that is being drawn, the images and the buffers. */
  Reading(
      Plan plan, Action.TakeSnapshot snapshot, FrameLayers target, Bindings bindings, Stores all) {
    this.plan = plan;
    this.step = snapshot.step();
    Capture capture = snapshot.capture();
    this.wholeFrame = capture.region() == null;
    Drawing drawing = target.drawing();
    Region region =
        requireNonNullElse(capture.region(), new Region(0, 0, drawing.width(), drawing.height()));
    if (snapshot.texture() != null) {
      frames.add(texture("texture", snapshot.texture(), capture.region()));
    } else {
      for (FrameLayers.Layer layer : target.layers()) {
        frames.add(
            frame(layer.output.name(), layer.output.format(), target.inProgress(layer), region));
      }
    }
    if (Defaults.isOn(capture.depth()) && target.depthTexture() != Command.NONE) {
      depth = frame("depth", PixelFormat.DEPTH32F, target.depthTexture(), region);
    }
    bindings
        .canvases()
        .forEach(canvas -> images.add(texture(canvas.name(), canvas.upload(), null)));
    for (Store store : all.results()) {
      stores.add(store);
      for (GpuBuffer buffer : store.slot().buffers()) {
        buffers.computeIfAbsent(buffer, unused -> plan.read(new Command.ReadBuffer(buffer.id())));
      }
    }
  }

  private Picture frame(String name, PixelFormat format, int texture, Region region) {
    plan.footprint().addOutput((long) region.width() * region.height() * Texels.bytes(format));
    Optional<Region> part = wholeFrame ? Optional.empty() : Optional.of(region);
    int result = plan.read(new Command.ReadTexture(texture, part, true));
    return new Picture(name, region.width(), region.height(), null, format, result);
  }

  private Picture texture(String name, TextureInput.Upload upload, @Nullable Region part) {
    Extent extent = upload.extent();
    Region region = requireNonNullElse(part, new Region(0, 0, extent.width(), extent.height()));
    plan.footprint()
        .addOutput(
            (long) region.width()
                * region.height()
                * extent.depth()
                * Texels.bytes(upload.format()));
    int result =
        plan.read(new Command.ReadTexture(plan.textureOf(upload), Optional.ofNullable(part), true));
    Integer layers = extent.isLayered() ? extent.depth() : null;
    return new Picture(name, region.width(), region.height(), layers, upload.format(), result);
  }

  /**
   * Counts what the buffers and probes will cost, once all lengths are known; gives the scalars.
   */
  long countValues(int probes) {
    long scalars = 0;
    for (Store store : stores) {
      scalars += store.scalars();
      plan.report().within(Limit.BUFFER_VALUES, scalars, "/buffers");
      plan.footprint()
          .addOutput(
              store.slot().buffers().stream().mapToLong(GpuBuffer::size).sum() + store.weight());
    }
    int probed = wholeFrame ? frames.size() + images.size() : 0;
    plan.footprint().addOutput((long) probed * probes * Store.weightOfVector());
    return scalars;
  }

  /** Whether the run's first result is a frame whose snapshot needs none of its pixels. */
  public boolean beginsWithPlainFrame() {
    return !frames.isEmpty()
        && frames.get(0).result() == 0
        && !Channels.isFloat(frames.get(0).format());
  }

  /** The results, with all pictures raw. */
  public Snapshot snapshot(List<byte[]> results, List<List<Integer>> probes) {
    List<List<Integer>> points = wholeFrame ? probes : List.of();
    Map<String, Value> values = new LinkedHashMap<>();
    Map<GpuBuffer, ByteBuffer> contents = new HashMap<>();
    buffers.forEach((buffer, result) -> contents.put(buffer, Channels.view(results.get(result))));
    for (Store store : stores) {
      values.put(store.name(), store.slot().read(store.type(), contents));
    }
    return new Snapshot(
        step,
        examined(frames, results, points),
        depth == null ? null : examined(depth.from(results), points),
        images.isEmpty() ? null : examined(images, results, points),
        values.isEmpty() ? null : values);
  }

  private static List<Framebuffer> examined(
      List<Picture> pictures, List<byte[]> results, List<List<Integer>> points) {
    List<Framebuffer> examined = new ArrayList<>(pictures.size());
    for (Picture picture : pictures) {
      examined.add(examined(picture.from(results), points));
    }
    return examined;
  }

  private static Framebuffer examined(Framebuffer raw, List<List<Integer>> points) {
    Pixels pixels = Pixels.of(raw);
    // An image has a size of its own, which the probes need not suit.
    boolean probed = !points.isEmpty() && points.stream().allMatch(pixels::contains);
    return raw.toBuilder()
        .probes(probed ? points.stream().map(pixels::at).toList() : null)
        .nonFinite(pixels.nonFinite())
        .build();
  }
}
