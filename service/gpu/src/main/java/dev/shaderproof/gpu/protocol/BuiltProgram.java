package dev.shaderproof.gpu.protocol;

import java.util.List;
import java.util.Optional;

/**
 * What the driver made of a {@link ProgramSource}.
 *
 * @param id names the program in {@link Command.UseProgram}, on the worker that built it
 * @param compiles one for each shader, in order
 * @param link absent when linking was not asked for, or a shader failed to compile
 */
public record BuiltProgram(
    int id, List<BuildLog> compiles, Optional<BuildLog> link, ProgramInterface reflection) {

  public boolean linked() {
    return link.isPresent() && link.get().ok();
  }
}
