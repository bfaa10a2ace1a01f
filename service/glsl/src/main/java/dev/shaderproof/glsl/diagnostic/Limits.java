package dev.shaderproof.glsl.diagnostic;

/**
 * How much work one job may ask of the checker.
 *
 * @param maxSourceLength characters in a job's shaders, with each include as often as it is read
 * @param maxIncludeDepth includes within includes
 * @param maxMacroTokens tokens that macro expansion may handle in a job; a short source gets a
 *     quarter, and 16 more for each character
 * @param maxNesting brackets, blocks, conditionals or macro calls within one another
 * @param maxChainLength operators or {@code else if} branches in one flat chain
 * @param maxTypeComponents scalars in one type, through all its arrays and structs
 * @param maxConstantComponents scalars that constant folding may produce in a shader
 * @param maxOverloads functions of one name
 * @param maxDiagnostics errors in a job; as many warnings are kept besides
 */
public record Limits(
    int maxSourceLength,
    int maxIncludeDepth,
    int maxMacroTokens,
    int maxNesting,
    int maxChainLength,
    int maxTypeComponents,
    int maxConstantComponents,
    int maxOverloads,
    int maxDiagnostics) {

  public static final Limits DEFAULT =
      new Limits(4 << 20, 32, 2_000_000, 512, 100_000, 1 << 26, 1 << 22, 512, 100);
}
