package org.idae.internal.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;

/**
 * The least time of work that is repeated for a few seconds, by when the compiler has settled. The
 * work must keep its results, so that it cannot be optimised away.
 */
final class Stopwatch {
  private static final long BUDGET_NANOS = 3_000_000_000L;

  private Stopwatch() {}

  /** In seconds of this thread's processor time, which other programs disturb little. */
  static double cpuSeconds(Runnable work) {
    return least(work, ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
  }

  /** In seconds on the clock, for work on several threads. */
  static double wallSeconds(Runnable work) {
    return least(work, System::nanoTime);
  }

  private static double least(Runnable work, LongSupplier clock) {
    long least = Long.MAX_VALUE;
    for (long spent = 0; spent < BUDGET_NANOS; ) {
      long start = clock.getAsLong();
      work.run();
      long nanos = clock.getAsLong() - start;
      least = Math.min(least, nanos);
      spent += nanos;
    }
    return least / 1e9;
  }
}
