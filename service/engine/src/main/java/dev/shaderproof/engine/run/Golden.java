package dev.shaderproof.engine.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.shaderproof.api.ExpectedImage;
import dev.shaderproof.api.Framebuffer;
import dev.shaderproof.api.GoldenVerdict;
import dev.shaderproof.api.Phase;
import dev.shaderproof.api.PixelFormat;
import dev.shaderproof.api.Snapshot;
import dev.shaderproof.engine.image.RgbaImage;
import dev.shaderproof.engine.pixel.Channels;
import dev.shaderproof.engine.pixel.PixelDiff;
import dev.shaderproof.engine.pixel.Pixels;
import dev.shaderproof.engine.request.Defaults;
import dev.shaderproof.engine.request.JobFailure;
import dev.shaderproof.engine.request.Report;
import dev.shaderproof.engine.request.ServiceRule;
import dev.shaderproof.glsl.type.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds a job's first picture against the one that it expects. */
final class Golden {
  private Golden() {}

  /** Reports a mismatch. Ends the job if the two pictures cannot be compared. */
  static GoldenVerdict judge(
      Snapshot result, ExpectedImage expected, @Nullable RgbaImage decoded, Report report) {
    List<Framebuffer> pictures = new ArrayList<>(result.framebuffers());
    pictures.addAll(requireNonNullElse(result.images(), List.of()));
    if (pictures.isEmpty()) {
      throw unfit("/expected", "the job makes no picture to hold against it", report);
    }
    Framebuffer frame = pictures.get(0);
    double tolerance = requireNonNullElse(expected.tolerance(), Defaults.TOLERANCE);
    int allowed = requireNonNullElse(expected.maxDifferingPixels(), 0);
    PixelDiff diff =
        new PixelDiff(Pixels.of(frame), wanted(frame, expected, decoded, report), tolerance);
    int differing = diff.differingPixels();
    if (differing > allowed) {
      report.add(
          ServiceRule.GOLDEN_MISMATCH,
          "/expected",
          (differing == 1 ? "1 pixel differs" : differing + " pixels differ")
              + " from the golden image by more than "
              + diff.describe(tolerance)
              + ", where "
              + allowed
              + " may; the largest difference is "
              + diff.describe(diff.maxError())
              + " at "
              + diff.maxErrorAt());
    }
    return new GoldenVerdict(
        differing <= allowed,
        tolerance,
        allowed,
        differing,
        diff.maxError(),
        diff.maxErrorAt(),
        diff.rmse(),
        differing == 0 ? null : diff.image());
  }

  private static Pixels wanted(
      Framebuffer frame, ExpectedImage expected, @Nullable RgbaImage decoded, Report report) {
    Pixels actual = Pixels.of(frame);
    String size = actual.width() + "x" + actual.height();
    if (decoded == null) {
      byte[] data = requireNonNull(expected.data());
      if (data.length != frame.data().length) {
        String complaint =
            " pixels of " + frame.format().wireName() + " take " + frame.data().length;
        throw unfit("/expected/data", size + complaint + " bytes, not " + data.length, report);
      }
      return new Pixels(actual.width(), actual.height(), frame.format(), data);
    }
    if (decoded.width() != actual.width() || decoded.height() != actual.height()) {
      String complaint = "the golden image is " + decoded.width() + "x" + decoded.height();
      throw unfit("/expected/image", complaint + ", but the frame is " + size, report);
    }
    boolean integer = Channels.kind(frame.format()) != ScalarKind.FLOAT;
    PixelFormat format = integer ? PixelFormat.RGBA8UI : PixelFormat.RGBA8;
    return new Pixels(actual.width(), actual.height(), format, decoded.pixels());
  }

  private static JobFailure unfit(String pointer, String complaint, Report report) {
    report.add(ServiceRule.INVALID_IMAGE, pointer, complaint);
    return new JobFailure(Phase.INPUTS);
  }
}
