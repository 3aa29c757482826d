package org.idae.internal.gui.work;

import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.idae.internal.workbench.analysis.Monitor;

/** How far a piece of work has come. The work reports to it from any thread. */
public final class WorkProgress implements Monitor {
  private final AtomicLong done = new AtomicLong();
  private volatile String label;
  private volatile long steps;

  /** Work that has just started, and does not yet know its steps. */
  public WorkProgress(String label) {
    this.label = label;
  }

  @Override
  public void begin(String stage, long stageSteps) {
    done.set(0);
    steps = stageSteps;
    label = stage;
  }

  @Override
  public void advance(long more) {
    done.addAndGet(more);
  }

  /** What is being done. */
  public String label() {
    return label;
  }

  /** The part that is done, from 0 to 1, if it is known. */
  public OptionalDouble fraction() {
    long all = steps;
    return all > 0 ? OptionalDouble.of((double) done.get() / all) : OptionalDouble.empty();
  }
}
