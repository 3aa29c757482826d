package org.idae.internal.mpfr;

import java.util.concurrent.CancellationException;

/** Lets a long loop be cancelled. */
final class Interruption {
  private Interruption() {}

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the calculation was interrupted");
    }
  }
}
