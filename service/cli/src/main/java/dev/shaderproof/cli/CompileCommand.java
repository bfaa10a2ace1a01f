package dev.shaderproof.cli;

import static java.util.Objects.requireNonNullElse;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.ShaderService;
import dev.shaderproof.cli.report.Result;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "compile",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Check shaders, then compile and link them on a driver.",
    footer =
        "%nFiles of different stages, named one by one, are one program. Otherwise the files that"
            + " share a stem are.")
final class CompileCommand implements Action {
  @Mixin SourceOptions sources = new SourceOptions();
  @Mixin BatchOptions batch = new BatchOptions();
  @Mixin DriverOptions driver = new DriverOptions();
  @Mixin ReportOptions report = new ReportOptions();
  @Mixin ServiceOptions service = new ServiceOptions();

  @Override
  public int run(Context context) {
    driver.requireAtMostOne();
    Loader loader = new Loader(context, sources, null);
    Linking linking = batch.linking(Linking.NATURAL);
    List<Target> targets = new Planner(context, sources, loader).targets(linking);
    try (ShaderService shaders = service.open(context)) {
      Batch compilations =
          new Batch(targets, loader) {
            @Override
            Result judge(Loaded loaded) {
              Answer answer = shaders.compile(driver.applyTo(loaded.request()));
              return loaded.result(loaded.settle(answer), List.of());
            }
          };
      return compilations.reportTo(
          report.open(context, "compile", Target.noun(targets), targets.size()),
          requireNonNullElse(batch.jobs, Batch.DRIVER_THREADS));
    }
  }
}
