package org.idae.internal.api;

import java.util.concurrent.CancellationException;

/** Lets long work stop when its thread is interrupted. */
public final class Interruption {
  private Interruption() {}

  /** Throws {@link CancellationException} if this thread is interrupted, and leaves it so. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the calculation was interrupted");
    }
  }
}
