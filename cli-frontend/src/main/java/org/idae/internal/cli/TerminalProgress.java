package org.idae.internal.cli;

import java.io.PrintStream;
import java.util.Timer;
import java.util.TimerTask;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.idae.internal.workbench.analysis.Monitor;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears only on a terminal, and only once a stage has taken a second. */
final class TerminalProgress implements Monitor, AutoCloseable {
  private static final long PATIENCE_MILLIS = 1000;
  private static final int WIDTH = 78;

  private final @Nullable PrintStream terminal;
  private @Nullable Timer timer;
  private @Nullable ProgressBar bar;
  private long done;

  TerminalProgress(@Nullable PrintStream terminal) {
    this.terminal = terminal;
  }

  @Override
  public synchronized void begin(String stage, long steps) {
    close();
    done = 0;
    PrintStream screen = terminal;
    if (screen != null) {
      Timer started = new Timer(true);
      timer = started;
      started.schedule(
          new TimerTask() {
            @Override
            public void run() {
              show(started, stage, steps, screen);
            }
          },
          PATIENCE_MILLIS);
    }
  }

  @Override
  public synchronized void advance(long steps) {
    done += steps;
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  /** Ends the stage, and clears its bar. */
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

  private synchronized void show(Timer started, String stage, long steps, PrintStream screen) {
    if (started.equals(timer)) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(stage)
              .setInitialMax(steps > 0 ? steps : -1)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .continuousUpdate()
              .clearDisplayOnFinish()
              .setConsumer(new ConsoleProgressBarConsumer(screen, WIDTH))
              .build()
              .stepTo(done);
    }
  }
}
