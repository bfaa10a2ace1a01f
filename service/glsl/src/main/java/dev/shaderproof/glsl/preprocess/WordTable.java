package dev.shaderproof.glsl.preprocess;

import dev.shaderproof.glsl.language.Keyword;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Word} for a stretch of characters, without making a string of them first. */
final class WordTable {

  /** So many ASCII characters fit in a key, which then stands for the whole spelling. */
  private static final int PACKED_LENGTH = 9;

  /** Differs from run to run, so that no shader can be written to make its names collide. */
  private static final long MULTIPLIER = (System.nanoTime() * 0x9E3779B97F4A7C15L) | 1;

  private final @Nullable WordTable keywords;
  private @Nullable Word[] slots = new Word[256];
  private int size;

  WordTable() {
    this(Keywords.SPELLINGS);
  }

  /** A word that {@code keywords} has takes its text and its keyword from there. */
  WordTable(@Nullable WordTable keywords) {
    this.keywords = keywords;
  }

  /** Adds an ASCII character to a key. */
  static long pack(long key, char next) {
    return key << 7 | next;
  }

  Word intern(String text) {
    return intern(text.toCharArray(), 0, text.length());
  }

  Word intern(char[] chars, int start, int end) {
    long key = 0;
    for (int i = start; i < end; i++) {
      if (chars[i] == 0 || chars[i] > 0x7F) {
        return withKey(chars, start, end, hash(chars, start, end));
      }
      key = pack(key, chars[i]);
    }
    return intern(chars, start, end, key);
  }

  /** The same, for ASCII characters that have all been packed. */
  Word intern(char[] chars, int start, int end, long packed) {
    return withKey(
        chars, start, end, end - start > PACKED_LENGTH ? hash(chars, start, end) : packed);
  }

  /** Adds a keyword. */
  void add(String text, Keyword keyword) {
    Word plain = intern(text);
    slots[slotOf(text.toCharArray(), 0, text.length(), plain.key)] =
        new Word(text, plain.key, new Word.Reserved(keyword, Keywords.meaning(text)));
  }

  private Word withKey(char[] chars, int start, int end, long key) {
    int slot = slotOf(chars, start, end, key);
    Word word = slots[slot];
    return word != null ? word : newWord(chars, start, end, key, slot);
  }

  private Word newWord(char[] chars, int start, int end, long key, int slot) {
    Word known = keywords == null ? null : keywords.slots[keywords.slotOf(chars, start, end, key)];
    Word word =
        known == null
            ? new Word(new String(chars, start, end - start), key, null)
            : new Word(known.text, key, known.reserved);
    slots[slot] = word;
    if (++size * 2 > slots.length) {
      grow();
    }
    return word;
  }

  /** Where the word is, or would be put. */
  private int slotOf(char[] chars, int start, int end, long key) {
    int slot = firstSlot(key);
    for (Word word = slots[slot]; word != null; word = slots[slot]) {
      if (word.key == key && (key >= 0 || spells(word.text, chars, start, end))) {
        break;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private int firstSlot(long key) {
    long mixed = key * MULTIPLIER;
    mixed = (mixed ^ mixed >>> 32) * 0x9E3779B97F4A7C15L;
    return (int) (mixed >>> Long.numberOfLeadingZeros(slots.length - 1L));
  }

  /** A key that other spellings may have too. Only these are negative. */
  private static long hash(char[] chars, int start, int end) {
    long hash = 0;
    for (int i = start; i < end; i++) {
      hash = Long.rotateLeft((hash ^ chars[i]) * MULTIPLIER, 29);
    }
    return hash | Long.MIN_VALUE;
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
        int slot = firstSlot(word.key);
        while (slots[slot] != null) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = word;
      }
    }
  }
}
