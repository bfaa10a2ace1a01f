package dev.shaderproof.engine.image;

import java.util.Arrays;

/** Builds deflate's prefix codes. */
final class Huffman {
  private Huffman() {}

  /** A code length for every symbol, even one never counted, since the counts are of a sample. */
  static int[] lengths(int[] counts, int maxBits) {
    long total = 0;
    for (int count : counts) {
      total += count;
    }
    // Raising the rarest symbols flattens the tree until it fits.
    for (long floor = 1 + (total >> maxBits); ; floor *= 2) {
      int[] lengths = unboundedLengths(counts, floor);
      int longest = 0;
      for (int length : lengths) {
        longest = Math.max(longest, length);
      }
      if (longest <= maxBits) {
        return lengths;
      }
    }
  }

  /** The canonical code for {@code lengths}, with the bits reversed as deflate writes them. */
  static int[] codes(int[] lengths) {
    int[] next = new int[17];
    for (int length : lengths) {
      next[length + 1]++;
    }
    for (int length = 2; length < next.length; length++) {
      next[length] = (next[length] + next[length - 1]) << 1;
    }
    int[] codes = new int[lengths.length];
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      int length = lengths[symbol];
      codes[symbol] = Integer.reverse(next[length]++) >>> (Integer.SIZE - length);
    }
    return codes;
  }

  /** Huffman's method with two queues: the sorted leaves, and the joined nodes as they come. */
  private static int[] unboundedLengths(int[] counts, long floor) {
    int leaves = counts.length;
    long[] sorted = new long[leaves];
    for (int symbol = 0; symbol < leaves; symbol++) {
      sorted[symbol] = Math.max(floor, counts[symbol]) << 16 | symbol;
    }
    Arrays.sort(sorted);
    long[] weights = new long[2 * leaves - 1];
    int[] parents = new int[weights.length];
    for (int leaf = 0; leaf < leaves; leaf++) {
      weights[leaf] = sorted[leaf] >> 16;
    }
    int leaf = 0;
    int joined = leaves;
    for (int node = leaves; node < weights.length; node++) {
      for (int side = 0; side < 2; side++) {
        boolean takeLeaf = leaf < leaves && (joined == node || weights[leaf] <= weights[joined]);
        int child = takeLeaf ? leaf++ : joined++;
        weights[node] += weights[child];
        parents[child] = node;
      }
    }
    int[] depths = new int[weights.length];
    int[] lengths = new int[leaves];
    for (int node = weights.length - 2; node >= 0; node--) {
      depths[node] = depths[parents[node]] + 1;
      if (node < leaves) {
        lengths[(int) (sorted[node] & 0xFFFF)] = depths[node];
      }
    }
    return lengths;
  }
}
