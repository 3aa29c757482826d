package org.idae.internal.io.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import org.jspecify.annotations.Nullable;

/**
 * Writes finite doubles with the fewest digits that read back the same. It remembers recent ones,
 * because the coordinates of a grid repeat and finding the digits costs as much as solving a cell.
 */
final class Numerals {
  private static final int SLOT_BITS = 11;

  /** A column that misses this often holds results, which would only push out the coordinates. */
  private static final int PATIENCE = 256;

  /** 2⁶⁴ over the golden ratio, whose products spread evenly (Knuth's multiplicative hash). */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final long[] bits = new long[1 << SLOT_BITS];
  private final @Nullable String[] texts = new String[1 << SLOT_BITS];

  /** For each column, its misses less its hits. */
  private final int[] misses;

  Numerals(int columns) {
    misses = new int[columns];
  }

  String of(int column, double value) {
    if (misses[column] > PATIENCE) {
      return NumberOutput.toString(value, true);
    }
    long key = Double.doubleToRawLongBits(value);
    int slot = (int) ((key * SPREAD) >>> (Long.SIZE - SLOT_BITS));
    String text = texts[slot];
    if (text == null || bits[slot] != key) {
      text = NumberOutput.toString(value, true);
      bits[slot] = key;
      texts[slot] = text;
      misses[column]++;
    } else {
      misses[column]--;
    }
    return text;
  }
}
