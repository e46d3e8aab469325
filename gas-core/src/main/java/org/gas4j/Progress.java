package org.gas4j;

/** Counts the steps of one task for a listener. */
final class Progress {
  private final ProgressListener listener;
  private final String task;
  private final long total;
  private long done;

  Progress(ProgressListener listener, String task, long total) {
    this.listener = listener;
    this.task = task;
    this.total = total;
    listener.progress(task, 0, total);
  }

  synchronized void step() {
    listener.progress(task, ++done, total);
  }

  /** Ends a task even if some of its steps were never taken. */
  synchronized void finish() {
    if (done < total) {
      done = total;
      listener.progress(task, total, total);
    }
  }
}
