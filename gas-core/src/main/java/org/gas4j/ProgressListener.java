package org.gas4j;

/** Hears how long work advances. Calls come from any thread, but one at a time for one task. */
@FunctionalInterface
public interface ProgressListener {
  /** Reports that {@code done} of a task's {@code total} steps are finished, starting with 0. */
  void progress(String task, long done, long total);
}
