package dev.shaderproof.api;

/** What a driver said of one shader. */
public record CompileLog(String file, Stage stage, boolean ok, String log) {
  public CompileLog {
    Fields.require(file, "file");
    Fields.require(stage, "stage");
    Fields.require(log, "log");
  }
}
