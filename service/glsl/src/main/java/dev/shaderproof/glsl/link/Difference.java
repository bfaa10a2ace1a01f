package dev.shaderproof.glsl.link;

import dev.shaderproof.glsl.ir.Layout;
import dev.shaderproof.glsl.ir.LayoutId;
import dev.shaderproof.glsl.ir.Qualifiers;
import dev.shaderproof.glsl.syntax.QualifierWord;
import dev.shaderproof.glsl.type.Precision;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a declaration differs from another that it must match, as words for a message. */
record Difference(String here, String there) {
  static @Nullable Difference inWord(QualifierWord word, Qualifiers here, Qualifiers there) {
    if (here.has(word) == there.has(word)) {
      return null;
    }
    String quoted = "'" + word + "'";
    return here.has(word)
        ? new Difference(quoted, "no " + quoted)
        : new Difference("no " + quoted, quoted);
  }

  static @Nullable Difference inWords(
      List<QualifierWord> words, Qualifiers here, Qualifiers there) {
    for (QualifierWord word : words) {
      Difference difference = inWord(word, here, there);
      if (difference != null) {
        return difference;
      }
    }
    return null;
  }

  /** Both must give the same value, or else both leave it out. */
  static @Nullable Difference inValue(LayoutId id, Layout here, Layout there) {
    return here.value(id) == there.value(id)
        ? null
        : new Difference(describe(id, here), describe(id, there));
  }

  /** Either may leave a value out, but two that are given must be the same. */
  static @Nullable Difference inGivenValues(List<LayoutId> ids, Layout here, Layout there) {
    for (LayoutId id : ids) {
      if (here.has(id) && there.has(id) && here.value(id) != there.value(id)) {
        return inValue(id, here, there);
      }
    }
    return null;
  }

  /** A component that is left out is component 0. */
  static @Nullable Difference inComponent(Layout here, Layout there) {
    LayoutId id = LayoutId.COMPONENT;
    return Math.max(here.value(id), 0) == Math.max(there.value(id), 0)
        ? null
        : inValue(id, here, there);
  }

  static @Nullable Difference inChoice(@Nullable Object here, @Nullable Object there) {
    return Objects.equals(here, there)
        ? null
        : new Difference(
            here == null ? "none" : quote(here), there == null ? "none" : quote(there));
  }

  static @Nullable Difference inPrecision(Precision here, Precision there) {
    return here == there || here == Precision.NONE || there == Precision.NONE
        ? null
        : new Difference("precision " + quote(here.keyword()), quote(there.keyword()));
  }

  /** The first of two that is a difference. */
  static @Nullable Difference or(@Nullable Difference first, @Nullable Difference second) {
    return first != null ? first : second;
  }

  static String quote(Object text) {
    return "'" + text + "'";
  }

  private static String describe(LayoutId id, Layout layout) {
    Layout.Entry entry = layout.find(id);
    return entry == null ? "no " + quote(id) : quote(entry);
  }

  /** The same difference, said of a member. */
  Difference within(String member) {
    return new Difference("a member " + quote(member) + " with " + here, there);
  }

  @Override
  public String toString() {
    return here + " here, but " + there;
  }
}
