package dev.shaderproof.cli;

import dev.shaderproof.cli.input.Input;
import java.util.List;
import java.util.StringJoiner;

/**
 * What becomes one job and one result: a job file, or the shaders of a program.
 *
 * @param link whether shaders are linked; a job file says so itself
 */
record Target(List<Input> inputs, boolean link) {
  boolean isJobFile() {
    return inputs.get(0).isData();
  }

  String file() {
    return inputs.get(0).name();
  }

  String name() {
    if (inputs.size() == 1) {
      return file();
    }
    StringJoiner names = new StringJoiner(" + ");
    for (Input input : inputs) {
      names.add(input.name());
    }
    return names.toString();
  }

  /** What a report counts these as. */
  static String noun(List<Target> targets) {
    String noun = "shader";
    for (Target target : targets) {
      if (target.isJobFile()) {
        return "job";
      }
      noun = target.link() ? "program" : noun;
    }
    return noun;
  }
}
