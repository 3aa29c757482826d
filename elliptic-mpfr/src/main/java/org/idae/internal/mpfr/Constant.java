package org.idae.internal.mpfr;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A constant that all backends and threads share, kept to the most bits asked for so far. */
final class Constant {
  static final Constant PI = new Constant(one -> Rotation.arctan(one).scaled(2));
  static final Constant LN_2 = new Constant(Exponential::log1pNearZero);

  private final UnaryOperator<BigFloat> fromOne;

  // Threads that race compute the same digits twice, and none waits where it cannot be interrupted.
  private volatile @Nullable BigFloat known;

  private Constant(UnaryOperator<BigFloat> fromOne) {
    this.fromOne = fromOne;
  }

  BigFloat at(MpfrBackend backend) {
    BigFloat value = known;
    if (value == null || value.backend().bits() < backend.bits() + MpfrBackend.GUARD_BITS) {
      // The margin serves the slightly higher precisions that usually follow.
      int margin = backend.bits() / 16 + 8 * MpfrBackend.GUARD_BITS;
      value = fromOne.apply(backend.wider(margin).of(1));
      known = value;
    }
    return value.at(backend);
  }
}
