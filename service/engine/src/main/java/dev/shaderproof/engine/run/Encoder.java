package dev.shaderproof.engine.run;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.AnswerBuilder;
import dev.shaderproof.api.Encoding;
import dev.shaderproof.api.Framebuffer;
import dev.shaderproof.api.Snapshot;
import dev.shaderproof.engine.pixel.Pixels;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the raw pictures of an answer the encoding that its job asks for. */
public final class Encoder {
  private final @Nullable Encoding encoding;

  private Encoder(@Nullable Encoding encoding) {
    this.encoding = encoding;
  }

  public static AnswerBuilder encode(Answer raw, @Nullable Encoding encoding) {
    Encoder encoder = new Encoder(encoding);
    AnswerBuilder answer = raw.toBuilder();
    if (raw.framebuffers() != null) {
      answer.framebuffers(encoder.all(raw.framebuffers()));
    }
    if (raw.images() != null) {
      answer.images(encoder.all(raw.images()));
    }
    if (raw.snapshots() != null) {
      answer.snapshots(raw.snapshots().stream().map(encoder::snapshot).toList());
    }
    return answer;
  }

  private Snapshot snapshot(Snapshot raw) {
    return raw.toBuilder()
        .framebuffers(all(raw.framebuffers()))
        .images(raw.images() == null ? null : all(raw.images()))
        .build();
  }

  private List<Framebuffer> all(List<Framebuffer> raw) {
    List<Framebuffer> encoded = new ArrayList<>(raw.size());
    for (Framebuffer picture : raw) {
      encoded.add(Pixels.encode(picture, encoding));
    }
    return encoded;
  }
}
