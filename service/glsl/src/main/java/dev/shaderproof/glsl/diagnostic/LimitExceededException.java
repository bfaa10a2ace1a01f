package dev.shaderproof.glsl.diagnostic;

import dev.shaderproof.glsl.source.Span;

/** Ends a check at once. The checker's entry point reports it as {@code limit-exceeded}. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  static final String MAX_DIAGNOSTICS = "maxDiagnostics";

  private final transient Finding finding;
  private final String limit;

  /**
   * Describes the limit that was passed.
   *
   * @param what the subject of the message, such as "the nesting of expressions"
   * @param limit the name of a component of {@link Limits}
   */
  public LimitExceededException(Span span, String what, String limit, long value) {
    super(what + " exceeds " + limit, null, false, false);
    this.limit = limit;
    this.finding = new Finding(LimitRule.LIMIT_EXCEEDED, span, new Object[] {what, value, limit});
  }

  public boolean isTooManyErrors() {
    return limit.equals(MAX_DIAGNOSTICS);
  }

  public Finding finding() {
    return finding;
  }
}
