package dev.shaderproof.cli;

import dev.shaderproof.api.Dialect;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.JobBuilder;
import dev.shaderproof.api.Stage;
import dev.shaderproof.api.Value;
import dev.shaderproof.cli.input.Assignment;
import dev.shaderproof.cli.input.Decoded;
import dev.shaderproof.cli.input.Finder;
import dev.shaderproof.cli.input.Input;
import dev.shaderproof.cli.input.Names;
import dev.shaderproof.cli.input.SourceFiles;
import dev.shaderproof.cli.input.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which shaders a command reads, and how they are to be understood. */
final class SourceOptions {
  @Parameters(
      paramLabel = "PATH",
      description = "Shaders, job files, folders, globs, or - for standard input.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "-I",
      paramLabel = "DIR",
      description = "Look here for includes, after the including file's folder.")
  List<String> includeDirs = new ArrayList<>();

  @Option(names = "-D", paramLabel = "NAME[=TEXT]", description = "Define a macro.")
  List<String> defines = new ArrayList<>();

  @Option(
      names = "-S",
      paramLabel = "STAGE",
      description = "The stage of every file: vert, tesc, tese, geom, frag or comp.")
  @Nullable Stage forcedStage;

  @Option(
      names = "--stage",
      paramLabel = "STAGE",
      description = "The stage of the files whose names give none.")
  @Nullable Stage fallbackStage;

  @Option(names = "--stdin", description = "The same as the path -.")
  boolean stdin;

  @Option(
      names = "--stdin-name",
      paramLabel = "NAME",
      description = "Treat standard input as the file of this name.")
  String stdinName = "stdin";

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description = "Leave out the files and folders that match.")
  List<String> excludes = new ArrayList<>();

  @Option(
      names = "--default-version",
      paramLabel = "VERSION",
      description = "For sources with no #version, such as 100, '330 core' or '300 es'.")
  @Nullable String defaultVersion;

  @Option(names = "--dialect", paramLabel = "NAME", description = "glsl, webgl or shadertoy.")
  @Nullable Dialect dialect;

  @Option(names = "--common", paramLabel = "FILE", description = "Shadertoy's Common source.")
  @Nullable String common;

  @Option(
      names = {"-u", "--uniform"},
      paramLabel = "NAME=VALUE",
      description = "A uniform's value: 0.5, true, 1,0,0, JSON, or @FILE of JSON.")
  List<String> uniforms = new ArrayList<>();

  @Option(
      names = "--disable-warning",
      paramLabel = "CODE",
      split = ",",
      description = "Leave out the warnings and notes with this code.")
  List<String> disabledWarnings = new ArrayList<>();

  @Option(names = "--warnings-as-errors", description = "Fail on warnings too.")
  boolean warningsAsErrors;

  /** Every file that the paths stand for, shader or not. */
  List<Input> find(Context context) {
    if (paths.isEmpty() && !stdin) {
      throw new UsageException("name a file, a folder or a glob, or - for standard input");
    }
    Finder finder = new Finder(context, excludes);
    for (String path : paths) {
      if (path.equals("-")) {
        finder.addStandardInput(Names.tidy(stdinName));
      } else {
        finder.add(path);
      }
    }
    if (stdin) {
      finder.addStandardInput(Names.tidy(stdinName));
    }
    return finder.inputs();
  }

  List<String> includeFolders() {
    List<String> folders = new ArrayList<>();
    for (String folder : includeDirs) {
      folders.add(Names.tidy(folder));
    }
    return folders;
  }

  /** Lays the options over a job: what is given here wins over a job file. */
  void applyTo(JobBuilder builder, Job job, SourceFiles files) {
    if (!defines.isEmpty()) {
      Map<String, String> all = new LinkedHashMap<>(job.defines());
      for (String text : defines) {
        Assignment define = Assignment.parse("-D", text.contains("=") ? text : text + "=");
        all.put(define.name(), define.value());
      }
      builder.defines(all);
    }
    if (!uniforms.isEmpty()) {
      builder.uniforms(withValues(job.uniforms(), "--uniform", uniforms, files));
    }
    if (!disabledWarnings.isEmpty()) {
      List<String> all = new ArrayList<>(job.disabledWarnings());
      all.addAll(disabledWarnings);
      builder.disabledWarnings(all);
    }
    if (defaultVersion != null) {
      builder.defaultVersion(defaultVersion);
    }
    if (dialect != null) {
      builder.dialect(dialect);
    }
    if (common != null) {
      builder.common(files.text(Names.tidy(common)));
    }
    if (warningsAsErrors) {
      builder.warningsAsErrors(true);
    }
  }

  static Map<String, Value> withValues(
      Map<String, Value> values, String option, List<String> assignments, SourceFiles files) {
    Map<String, Value> all = new LinkedHashMap<>(values);
    for (String text : assignments) {
      Assignment given = Assignment.parse(option, text);
      String value = given.value();
      if (value.startsWith("@")) {
        value = Decoded.withoutMark(files.text(value.substring(1)));
      }
      all.put(given.name(), Values.parse(option + " " + given.name(), value));
    }
    return all;
  }
}
