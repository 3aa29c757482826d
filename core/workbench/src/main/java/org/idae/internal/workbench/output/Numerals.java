package org.idae.internal.workbench.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import org.jspecify.annotations.Nullable;

/**
 * Writes finite doubles with the fewest digits that read back the same. It remembers recent ones,
 * because the coordinates of a grid repeat and finding the digits costs as much as solving a cell.
 */
final class Numerals {
  private static final int SLOT_BITS = 12;

  /** 2⁶⁴ over the golden ratio, whose products spread evenly (Knuth's multiplicative hash). */
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final long[] bits = new long[1 << SLOT_BITS];
  private final @Nullable String[] texts = new String[1 << SLOT_BITS];

  String of(double value) {
    long key = Double.doubleToRawLongBits(value);
    int slot = (int) ((key * SPREAD) >>> (Long.SIZE - SLOT_BITS));
    String text = texts[slot];
    if (text == null || bits[slot] != key) {
      text = NumberOutput.toString(value, true);
      bits[slot] = key;
      texts[slot] = text;
    }
    return text;
  }
}
