package org.gas4j.internal.util;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks on a bounded number of threads. The caller works too and waits only for tasks
 * that have begun, so a busy executor cannot deadlock it; a nested call takes only idle threads.
 */
public final class Workers {
  private final Executor executor;
  private final int threads;
  private final Semaphore idle;

  public Workers(Executor executor, int threads) {
    this.executor = executor;
    this.threads = Require.atLeast(1, threads, "the number of threads");
    idle = new Semaphore(threads - 1);
  }

  public Workers withThreads(int count) {
    return new Workers(executor, count);
  }

  public int threads() {
    return threads;
  }

  /** Returns the results in the tasks' order, or throws what the first failing task threw. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    Batch<T> batch = new Batch<>(count, task);
    for (int extra = 1; extra < count && idle.tryAcquire(); extra++) {
      try {
        executor.execute(() -> batch.assist(idle));
      } catch (RejectedExecutionException e) {
        idle.release();
        break;
      }
    }
    batch.drain();
    return batch.finish();
  }

  /** Like {@link #map}, for tasks that write their own results. */
  public void forEach(int count, IntConsumer task) {
    map(
        count,
        index -> {
          task.accept(index);
          return true;
        });
  }

  /** The shared state of one call. */
  private static final class Batch<T> {
    private final IntFunction<T> task;
    private final AtomicReferenceArray<T> results;
    private final Set<Thread> assistants = new HashSet<>();
    private int next;
    private int failedTask = Integer.MAX_VALUE;
    private @Nullable Throwable failure;
    private boolean cancelled;

    Batch(int count, IntFunction<T> task) {
      this.task = task;
      this.results = new AtomicReferenceArray<>(count);
    }

    void assist(Semaphore idle) {
      synchronized (this) {
        assistants.add(Thread.currentThread());
      }
      try {
        drain();
      } finally {
        idle.release();
        synchronized (this) {
          assistants.remove(Thread.currentThread());
          notifyAll();
        }
      }
    }

    void drain() {
      for (int index = claim(); index >= 0; index = claim()) {
        try {
          Require.notInterrupted();
          results.set(index, task.apply(index));
        } catch (RuntimeException | Error e) {
          fail(index, e);
        }
      }
    }

    private synchronized int claim() {
      return failure == null && !cancelled && next < results.length() ? next++ : -1;
    }

    private synchronized void fail(int index, Throwable cause) {
      if (index < failedTask) {
        failedTask = index;
        failure = cause;
      }
    }

    synchronized List<T> finish() {
      while (!assistants.isEmpty()) {
        try {
          wait();
        } catch (InterruptedException e) {
          cancelled = true;
          assistants.forEach(Thread::interrupt);
        }
      }
      if (cancelled) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure instanceof Error error) {
        throw error;
      }
      List<T> list = new ArrayList<>(results.length());
      for (int index = 0; index < results.length(); index++) {
        list.add(results.get(index));
      }
      return List.copyOf(list);
    }
  }
}
