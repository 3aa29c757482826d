package org.idae.internal.gui.work;

import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one piece of work at a time off the event thread. A newer piece interrupts the older, whose
 * result is never delivered. Use it on the event thread, where it also calls back.
 */
public final class Runner {
  /** Work quicker than this seems immediate; greying its result would only flicker. */
  private static final int NOTICEABLE_MILLIS = 200;

  private record Job(WorkProgress progress, Consumer<Failure> failed) {}

  private final ExecutorService threads;
  private final Runnable whenSlow;
  private final Runnable changed;
  private final Timer patience;
  private @Nullable Job job;
  private @Nullable Future<?> future;
  private boolean slow;

  Runner(ExecutorService threads, Runnable whenSlow, Runnable changed) {
    this.threads = threads;
    this.whenSlow = whenSlow;
    this.changed = changed;
    this.patience =
        new Timer(
            NOTICEABLE_MILLIS,
            event -> {
              slow = true;
              whenSlow.run();
              changed.run();
            });
    patience.setRepeats(false);
  }

  /** Starts work in place of any that is running. */
  public <T> void start(
      String label, Function<WorkProgress, T> work, Consumer<T> done, Consumer<Failure> failed) {
    interrupt();
    Job started = new Job(new WorkProgress(label), failed);
    job = started;
    // The wait counts from the first piece without a result, however many have replaced it.
    if (slow) {
      whenSlow.run();
    } else if (!patience.isRunning()) {
      patience.start();
    }
    future =
        threads.submit(
            () -> {
              try {
                T result = work.apply(started.progress);
                deliver(started, () -> done.accept(result));
              } catch (RuntimeException | Error thrown) {
                deliver(started, () -> failed.accept(Failure.of(thrown)));
              }
            });
  }

  /** Whether work has been started whose end has not been delivered. */
  public boolean isBusy() {
    return job != null;
  }

  /** Abandons the work, and calls nothing back. */
  public void stop() {
    interrupt();
    job = null;
    slow = false;
    patience.stop();
    changed.run();
  }

  void cancel() {
    Job cancelled = job;
    stop();
    if (cancelled != null) {
      cancelled.failed.accept(Failure.CANCELLED);
    }
  }

  Optional<WorkProgress> slowWork() {
    return Optional.ofNullable(slow ? job : null).map(Job::progress);
  }

  private void deliver(Job finished, Runnable callback) {
    SwingUtilities.invokeLater(
        () -> {
          if (finished.equals(job)) {
            future = null;
            stop();
            callback.run();
          }
        });
  }

  private void interrupt() {
    if (future != null) {
      future.cancel(true);
      future = null;
    }
  }
}
