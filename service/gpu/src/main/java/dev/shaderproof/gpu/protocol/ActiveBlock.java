package dev.shaderproof.gpu.protocol;

import java.util.List;

/**
 * A uniform or storage block as the driver laid it out. Each element of an array of blocks is one
 * of these, named {@code Block[1]}.
 *
 * @param size in bytes, counting one element of an array that is sized at run time
 */
public record ActiveBlock(String name, int binding, int size, List<ActiveVariable> members) {}
