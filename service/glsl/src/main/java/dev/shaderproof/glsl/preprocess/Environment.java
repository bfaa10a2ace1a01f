package dev.shaderproof.glsl.preprocess;

import dev.shaderproof.glsl.diagnostic.LimitExceededException;
import dev.shaderproof.glsl.diagnostic.Limits;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.Set;
import dev.shaderproof.glsl.source.SourceMap;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.language.Version;

/** What the shaders of one job share: its files and macros, and the work that they may cause. */
public final class Environment {
  final Map<String, String> defines;
  final @Nullable Version defaultVersion;
  final @Nullable Set<String> driverExtensions;
  final boolean webGl;
  final Limits limits;
  final Includes includes;
  final SourceMap sources = new SourceMap();
  private long characters;
  private long macroTokens;

  /** The arguments are those of {@code CheckOptions}. */
  public Environment(
      Map<String, String> includes,
      Map<String, String> defines,
      @Nullable Version defaultVersion,
      @Nullable Set<String> driverExtensions,
      boolean webGl,
      Limits limits) {
    this.includes = new Includes(includes);
    this.defines = defines;
    this.defaultVersion = defaultVersion;
    this.driverExtensions = driverExtensions;
    this.webGl = webGl;
    this.limits = limits;
  }

  public SourceMap sources() {
    return sources;
  }

  void spendCharacters(int count, Span where) {
    characters += count;
    if (characters > limits.maxSourceLength()) {
      throw new LimitExceededException(
          where, "the number of source characters", "maxSourceLength", limits.maxSourceLength());
    }
  }

  void spendMacroTokens(int count, Token where) {
    macroTokens += count;
    if (macroTokens > limits.maxMacroTokens()) {
      throw new LimitExceededException(
          where.span(),
          "the number of tokens in macro expansion",
          "maxMacroTokens",
          limits.maxMacroTokens());
    }
  }

  void checkNesting(int depth, Token where, String what) {
    if (depth > limits.maxNesting()) {
      throw new LimitExceededException(where.span(), what, "maxNesting", limits.maxNesting());
    }
  }
}
