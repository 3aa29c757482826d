package org.idae.internal.mpfr;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * exp(j/256ˡ) for each byte j at the first places l after the point. Each leading byte of an
 * argument then costs one product, where the series would need eight squarings. An entry is made
 * when it is first needed, from two others, so a single exponential is hardly slower for it.
 */
final class ExpTable {
  private static final int PLACES = 4;
  private static final int RADIX = 1 << Byte.SIZE;

  /** An entry is a power of the smallest, and has lost as many bits as that power has. */
  private static final int LOST_BITS = PLACES * Byte.SIZE + 4;

  /** This bounds the memory of all tables at about 5 MB. */
  private static final int MOST_BITS = 1 << 14;

  /** By their bits, which are a power of two, so that no result depends on earlier calls. */
  private static final Map<Integer, ExpTable> TABLES = new ConcurrentHashMap<>();

  private final MpfrBackend work;

  // Threads that race compute the same entry twice.
  private final AtomicReferenceArray<@Nullable BigFloat> entries =
      new AtomicReferenceArray<>(PLACES * (RADIX + 1));

  private ExpTable(int bits) {
    MpfrBackend usual = new MpfrBackend();
    this.work = usual.wider(bits - usual.bits());
  }

  /** Whether there is a table for a precision. */
  static boolean serves(MpfrBackend work) {
    return work.bits() > Long.SIZE && work.bits() + LOST_BITS <= MOST_BITS;
  }

  /** The number next below x whose {@link #exp} needs no series. */
  static BigFloat tabled(double x, MpfrBackend work) {
    return work.of((long) Math.scalb(x, PLACES * Byte.SIZE)).scaled(-PLACES * Byte.SIZE);
  }

  /** exp x for 0 ≤ x &lt; 1. */
  static BigFloat exp(BigFloat x) {
    MpfrBackend work = x.backend();
    int bits = 2 * Integer.highestOneBit(work.bits() + LOST_BITS - 1);
    ExpTable table = TABLES.computeIfAbsent(bits, ExpTable::new);
    BigInteger leading = x.toFixed(PLACES * Byte.SIZE);
    BigFloat rest = x.minus(work.of(leading, -PLACES * Byte.SIZE));
    BigFloat product = PowerSeries.exp(rest);
    for (int place = 0; place < PLACES; place++) {
      int digit = (int) (leading.longValue() >> (place * Byte.SIZE)) & (RADIX - 1);
      product = digit == 0 ? product : product.times(table.entry(place, digit).at(work));
    }
    return product;
  }

  /** For a place from the last one up, and a digit from 1 to the radix. */
  private BigFloat entry(int place, int digit) {
    BigFloat known = entries.get(place * (RADIX + 1) + digit);
    if (known == null) {
      if (digit > 1) {
        known = entry(place, digit / 2).times(entry(place, digit - digit / 2));
      } else if (place > 0) {
        known = entry(place - 1, RADIX);
      } else {
        known = PowerSeries.exp(work.of(1).scaled(-PLACES * Byte.SIZE));
      }
      entries.set(place * (RADIX + 1) + digit, known);
    }
    return known;
  }
}
