package dev.shaderproof.glsl;

import dev.shaderproof.glsl.diagnostic.Rule;
import dev.shaderproof.glsl.diagnostic.Severity;

/** What can be said of a check as a whole. */
public enum JobRule implements Rule {
  CHECK_INCOMPLETE(Severity.WARNING, "the check is incomplete: {0} is not modelled");

  private final Severity severity;
  private final String template;

  JobRule(Severity severity, String template) {
    this.severity = severity;
    this.template = template;
  }

  @Override
  public Severity severity() {
    return severity;
  }

  @Override
  public String template() {
    return template;
  }
}
