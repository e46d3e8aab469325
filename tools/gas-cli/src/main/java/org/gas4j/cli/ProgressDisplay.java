package org.gas4j.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.atomic.AtomicLong;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.gas4j.ProgressListener;
import org.jspecify.annotations.Nullable;

/** A bar that appears, and whose library loads, only once a task has proved slow. */
final class ProgressDisplay implements ProgressListener, AutoCloseable {
  private static final long PATIENCE_NANOS = 300_000_000;
  private static final int WIDTH = 78;

  private final PrintStream err;
  private long started;
  private @Nullable Bar bar;

  ProgressDisplay(PrintStream err) {
    this.err = err;
  }

  /** Starts a task and returns what to run after each of its steps, from any thread. */
  Runnable counter(String task, long total) {
    AtomicLong done = new AtomicLong();
    progress(task, 0, total);
    return () -> {
      synchronized (this) {
        progress(task, done.incrementAndGet(), total);
      }
    };
  }

  @Override
  public synchronized void progress(String task, long done, long total) {
    if (done == 0) {
      started = System.nanoTime();
    } else if (done == total) {
      close();
    } else if (bar != null) {
      bar.bar.stepTo(done);
    } else if (System.nanoTime() - started > PATIENCE_NANOS) {
      bar = new Bar(err, task, done, total, Duration.ofNanos(System.nanoTime() - started));
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.erase();
      bar = null;
    }
  }

  /** Draws on one line with carriage returns, which needs no probing of the terminal. */
  private static final class Bar {
    private final PrintStream err;
    private final ProgressBar bar;
    private boolean erased;

    Bar(PrintStream err, String task, long done, long total, Duration elapsed) {
      this.err = err;
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, elapsed.truncatedTo(ChronoUnit.MILLIS))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(100)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }

    private synchronized void draw(String line) {
      if (!erased) {
        err.print("\r" + line);
      }
    }

    void erase() {
      synchronized (this) {
        draw(" ".repeat(WIDTH) + "\r");
        erased = true;
      }
      bar.close();
    }
  }
}
