package org.idae.internal.workbench.analysis;

/** Hears how far a piece of work has come, from any thread. */
public interface Monitor {
  /** Starts a stage of so many steps; zero if their number is not known. */
  void begin(String stage, long steps);

  /** Counts more steps as done. */
  void advance(long steps);
}
