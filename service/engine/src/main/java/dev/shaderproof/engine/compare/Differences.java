package dev.shaderproof.engine.compare;

import static java.util.Objects.requireNonNullElse;

import dev.shaderproof.api.Difference;
import dev.shaderproof.api.DifferenceBuilder;
import dev.shaderproof.api.DifferenceKind;
import dev.shaderproof.api.Framebuffer;
import dev.shaderproof.engine.pixel.PixelDiff;
import dev.shaderproof.engine.pixel.Pixels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Holds every driver against every other, and groups those that agree. */
final class Differences {
  // Pairs grow with the square of the drivers, and each diff image is a whole picture.
  private static final int MAX_DIFF_IMAGES = 12;

  private final double tolerance;
  private final List<Difference> found = new ArrayList<>();
  private final List<List<String>> groups = new ArrayList<>();
  private int diffImages;

  Differences(List<Outcome> outcomes, double tolerance) {
    this.tolerance = tolerance;
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome outcome = outcomes.get(i);
      Set<String> opponents = new HashSet<>();
      for (Outcome earlier : outcomes.subList(0, i)) {
        int before = found.size();
        compare(earlier, outcome);
        if (found.size() > before) {
          opponents.add(earlier.driver());
        }
      }
      groupFor(opponents).add(outcome.driver());
    }
  }

  List<Difference> all() {
    return found;
  }

  double largestError() {
    return found.stream()
        .mapToDouble(each -> requireNonNullElse(each.maxError(), 0.0))
        .max()
        .orElse(0);
  }

  List<List<String>> groups() {
    return groups;
  }

  private List<String> groupFor(Set<String> opponents) {
    for (List<String> group : groups) {
      if (Collections.disjoint(group, opponents)) {
        return group;
      }
    }
    groups.add(new ArrayList<>());
    return groups.get(groups.size() - 1);
  }

  private void compare(Outcome a, Outcome b) {
    if (a.verdict() != b.verdict()) {
      found.add(
          start(a, b, DifferenceKind.VERDICT, a.describe() + ", but " + b.describe()).build());
      return;
    }
    Map<String, Framebuffer> others = b.pictures();
    for (Map.Entry<String, Framebuffer> picture : a.pictures().entrySet()) {
      Framebuffer one = picture.getValue();
      Framebuffer other = others.get(picture.getKey());
      if (other != null
          && one.format() == other.format()
          && one.data().length == other.data().length) {
        pictures(a, b, picture.getKey(), Pixels.of(one), Pixels.of(other));
      }
    }
    Difference values = ValueDiff.between(a, b, tolerance);
    if (values != null) {
      found.add(values);
    }
  }

  private void pictures(Outcome a, Outcome b, String name, Pixels one, Pixels other) {
    PixelDiff diff = new PixelDiff(one, other, tolerance);
    List<Integer> worst = diff.maxErrorAt();
    if (worst == null || diff.differingPixels() == 0) {
      return;
    }
    String message =
        String.format(
            Locale.ROOT,
            "%s and %s differ in %d of %d pixels of %s, by up to %s at %s",
            a.driver(),
            b.driver(),
            diff.differingPixels(),
            one.width() * one.height(),
            name,
            diff.describe(diff.maxError()),
            worst);
    found.add(
        start(a, b, DifferenceKind.PIXELS, message)
            .name(name)
            .differingPixels(diff.differingPixels())
            .maxError(diff.maxError())
            .maxErrorAt(worst)
            .rmse(diff.rmse())
            .values(List.of(one.at(worst), other.at(worst)))
            .diffImage(diffImages++ < MAX_DIFF_IMAGES ? diff.image() : null)
            .build());
  }

  private static DifferenceBuilder start(
      Outcome a, Outcome b, DifferenceKind kind, String message) {
    return Difference.builder()
        .drivers(List.of(a.driver(), b.driver()))
        .kind(kind)
        .message(message);
  }
}
