package org.gas4j.internal.util;

import java.util.concurrent.CancellationException;
import org.gas4j.api.InvalidInputException;

/** Checks that many entry points share. */
public final class Require {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;

  private Require() {}

  public static int atLeast(int least, int value, String name) {
    if (value < least) {
      throw new InvalidInputException(name + " must be at least " + least + ", got " + value);
    }
    return value;
  }

  public static double finite(double value, String name) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(name + " must be a finite number, got " + value);
    }
    return value;
  }

  public static double level(double level) {
    if (!(level > 0 && level < 1)) {
      throw new InvalidInputException(
          "a level must be strictly between 0 and 1, got " + Text.exact(level));
    }
    return level;
  }

  /** Refuses work that must hold more numbers at once than the heap has room for. */
  public static void memory(double numbers, String request) {
    double needed = 8 * numbers;
    double available = Math.min(0.7 * Runtime.getRuntime().maxMemory(), 8.0 * LONGEST_ARRAY);
    if (needed > available) {
      throw new InvalidInputException(
          request
              + " needs about "
              + Math.round(needed / 1e6)
              + " MB of memory and "
              + Math.round(available / 1e6)
              + " MB can be used; ask for less, or give Java a larger heap with -Xmx");
    }
  }

  /** Ends long work once the thread is interrupted, and leaves the interrupt status set. */
  public static void notInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
