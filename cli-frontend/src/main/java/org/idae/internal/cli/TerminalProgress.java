package org.idae.internal.cli;

import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears only on a terminal, and only once the work has taken a second. */
final class TerminalProgress implements AutoCloseable {
  private static final long PATIENCE_MILLIS = 1000;
  private static final int WIDTH = 78;

  private @Nullable Timer timer;
  private @Nullable ProgressBar bar;
  private long done;

  TerminalProgress(String task, long steps, @Nullable PrintStream terminal) {
    if (terminal != null) {
      timer = new Timer(true);
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              show(task, steps, terminal);
            }
          },
          PATIENCE_MILLIS);
    }
  }

  /** Counts steps as done. Any thread may call it. */
  synchronized void advance(long steps) {
    done += steps;
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  /** Does work that counts no steps, and closes this. */
  <T> T during(Supplier<T> work) {
    try {
      return work.get();
    } finally {
      close();
    }
  }

  @Override
  public synchronized void close() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }

  private synchronized void show(String task, long steps, PrintStream terminal) {
    if (timer != null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(steps < 0 ? -1 : steps)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .continuousUpdate()
              .clearDisplayOnFinish()
              .setConsumer(new ConsoleProgressBarConsumer(terminal, WIDTH))
              .build()
              .stepTo(done);
    }
  }
}
