package dev.shaderproof.engine.input;

import dev.shaderproof.engine.request.Report;
import dev.shaderproof.engine.request.ServiceRule;

/** Ends the reading of one texture or mesh, so that the others can still be read. */
final class Misfit extends Exception {
  private static final long serialVersionUID = 1;

  private final ServiceRule rule;
  private final String pointer;
  private final String complaint;

  Misfit(ServiceRule rule, String pointer, String complaint) {
    super(complaint, null, false, false);
    this.rule = rule;
    this.pointer = pointer;
    this.complaint = complaint;
  }

  void addTo(Report report) {
    report.add(rule, pointer, complaint);
  }
}
