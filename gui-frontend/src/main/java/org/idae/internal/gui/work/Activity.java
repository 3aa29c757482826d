package org.idae.internal.gui.work;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** All background work of a window. Use it on the event thread. */
@Singleton
public final class Activity {
  private final ExecutorService threads = Executors.newCachedThreadPool(Activity::daemon);
  private final List<Runner> runners = new ArrayList<>();
  private final List<Runnable> listeners = new ArrayList<>();

  /** Starts idle. */
  @Inject
  public Activity() {}

  /** A runner, which calls back once a piece of work has taken long enough to notice. */
  public Runner newRunner(Runnable whenSlow) {
    Runner runner = new Runner(threads, whenSlow, () -> listeners.forEach(Runnable::run));
    runners.add(runner);
    return runner;
  }

  /** Calls back whenever {@link #slowWork} may have changed. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** Work that the user is waiting for; by preference some that knows how far it has come. */
  public Optional<WorkProgress> slowWork() {
    return runners.stream()
        .flatMap(runner -> runner.slowWork().stream())
        .max(Comparator.comparing(progress -> progress.fraction().isPresent()));
  }

  /** Stops all work, and tells those who wait for it. */
  public void cancel() {
    runners.forEach(Runner::cancel);
  }

  /** Stops all work without a word, when the window closes. */
  public void stop() {
    runners.forEach(Runner::stop);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "idae-work");
    thread.setDaemon(true);
    return thread;
  }
}
