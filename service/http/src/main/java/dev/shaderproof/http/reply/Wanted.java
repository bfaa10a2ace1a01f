package dev.shaderproof.http.reply;

import dev.shaderproof.api.Encoding;
import dev.shaderproof.api.Job;
import java.util.List;
import java.util.Locale;
import org.eclipse.jetty.http.QuotedQualityCSV;
import org.jspecify.annotations.Nullable;

/** What the Accept header of a render asks for. */
public enum Wanted {
  JSON("application/json"),
  PNG("image/png"),
  RAW("application/octet-stream");

  public final String mediaType;

  Wanted(String mediaType) {
    this.mediaType = mediaType;
  }

  /** The most preferred type that we can send, or JSON if there is none. */
  public static Wanted from(@Nullable String accept) {
    for (Wanted named : values()) {
      if (named.mediaType.equals(accept)) {
        return named;
      }
    }
    for (String range : preferences(accept)) {
      switch (range.split(";", 2)[0].strip().toLowerCase(Locale.ROOT)) {
        case "image/png", "image/*" -> {
          return PNG;
        }
        case "application/octet-stream" -> {
          return RAW;
        }
        case "application/json", "application/*", "*/*" -> {
          return JSON;
        }
        default -> {}
      }
    }
    return JSON;
  }

  private static List<String> preferences(@Nullable String accept) {
    if (accept == null) {
      return List.of();
    }
    try {
      QuotedQualityCSV ranges = new QuotedQualityCSV(range -> range.contains("*") ? 0 : 1);
      ranges.addValue(accept);
      return ranges.getValues();
    } catch (RuntimeException malformed) {
      return List.of();
    }
  }

  public Job applyTo(Job job) {
    return switch (this) {
      case JSON -> job;
      case PNG -> job.toBuilder().encoding(Encoding.PNG).build();
      case RAW -> job.encoding() == null ? job.toBuilder().encoding(Encoding.RAW).build() : job;
    };
  }
}
