package dev.shaderproof.glsl.preprocess;

import org.jspecify.annotations.Nullable;

/** Finds the {@link Word} for a stretch of characters, without making a string of them first. */
final class WordTable {
  /** Differs from run to run, so that no shader can be written to make its names collide. */
  private static final int MULTIPLIER =
      (int) ((System.nanoTime() * 0x9E3779B97F4A7C15L) >>> 32) | 1;

  private @Nullable Word[] slots = new Word[256];
  private int size;

  static int hash(int hash, char next) {
    return Integer.rotateLeft((hash ^ next) * MULTIPLIER, 13);
  }

  Word intern(String text) {
    return intern(text.toCharArray(), 0, text.length());
  }

  Word intern(char[] chars, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = hash(hash, chars[i]);
    }
    return intern(chars, start, end, hash);
  }

  Word intern(char[] chars, int start, int end, int hash) {
    int slot = slotOf(hash);
    for (Word word = slots[slot]; word != null; word = slots[slot]) {
      if (word.hash == hash && spells(word.text, chars, start, end)) {
        return word;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    Word word = new Word(new String(chars, start, end - start), hash);
    slots[slot] = word;
    if (++size * 2 > slots.length) {
      grow();
    }
    return word;
  }

  private int slotOf(int hash) {
    return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
  }

  private static boolean spells(String text, char[] chars, int start, int end) {
    if (text.length() != end - start) {
      return false;
    }
    for (int i = start; i < end; i++) {
      if (text.charAt(i - start) != chars[i]) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    @Nullable Word[] old = slots;
    slots = new Word[old.length * 4];
    for (Word word : old) {
      if (word != null) {
        int slot = slotOf(word.hash);
        while (slots[slot] != null) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = word;
      }
    }
  }
}
