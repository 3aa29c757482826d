package org.idae.internal.studies.sweep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.idae.internal.api.Interruption;

/**
 * Computes blocks of cases on several threads and hands over the results in order. Only a few
 * blocks exist at a time. Their size follows the cost of a case, so that slow cases still share the
 * cores and show progress, and fast ones pay little for the hand-over.
 */
public final class Pipeline {
  private static final int LARGEST_BLOCK = 2048;
  private static final long NANOS_PER_BLOCK = 20_000_000;

  /** With two blocks for each, these keep the blocks in flight within a small heap. */
  private static final int MOST_THREADS = 64;

  private final int threads;

  /** A pipeline on every core. */
  public Pipeline() {
    this(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
  }

  /** A pipeline on some threads. */
  public Pipeline(int threads) {
    this.threads = threads;
  }

  /** Cuts work into blocks. */
  public interface Source<R> {
    /** The work for up to so many further cases, to run on any thread; empty at the end. */
    Optional<Supplier<R>> next(int cases);
  }

  /**
   * Runs all the work. The source and the sink are called on the calling thread only.
   *
   * @throws CancellationException if that thread is interrupted
   */
  public <R> void run(Source<R> source, Consumer<R> sink) {
    ExecutorService workers = Executors.newFixedThreadPool(threads, Pipeline::worker);
    try {
      Deque<Future<Timed<R>>> pending = new ArrayDeque<>();
      int size = 1;
      for (var work = source.next(size); work.isPresent(); work = source.next(size)) {
        Supplier<R> block = work.get();
        int cases = size;
        pending.add(workers.submit(() -> Timed.of(block, cases)));
        if (pending.size() > 2 * threads) {
          Timed<R> done = await(pending.remove());
          sink.accept(done.result);
          size = done.betterSize();
        }
      }
      while (!pending.isEmpty()) {
        sink.accept(await(pending.remove()).result);
      }
    } finally {
      workers.shutdownNow();
    }
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(work, "idae-worker");
    thread.setDaemon(true);
    return thread;
  }

  private static <T> T await(Future<T> future) {
    Interruption.check();
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException fault) {
        throw fault;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }

  private record Timed<R>(R result, int cases, long nanos) {
    static <R> Timed<R> of(Supplier<R> work, int cases) {
      long start = System.nanoTime();
      R result = work.get();
      return new Timed<>(result, cases, System.nanoTime() - start);
    }

    int betterSize() {
      long fitting = cases * NANOS_PER_BLOCK / Math.max(1, nanos);
      return (int) Math.max(1, Math.min(fitting, Math.min(4L * cases, LARGEST_BLOCK)));
    }
  }
}
