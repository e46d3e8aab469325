package org.gas4j;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The labels of a table's rows, such as ISO dates, packed so that millions take little room. */
public final class Times {
  private final String text;
  private final int[] ends;

  private Times(String text, int[] ends) {
    this.text = text;
    this.ends = ends;
  }

  /** Returns these labels, oldest first. */
  public static Times of(List<String> labels) {
    StringBuilder text = new StringBuilder();
    int[] ends = new int[labels.size()];
    int row = 0;
    for (String label : labels) {
      ends[row++] = text.append(label).length();
    }
    return new Times(text.toString(), ends);
  }

  /** Returns the number of rows. */
  public int size() {
    return ends.length;
  }

  /** Returns the label of a row, counted from 0. */
  public String get(int row) {
    return text.substring(row == 0 ? 0 : ends[row - 1], ends[row]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Times times
        && text.equals(times.text)
        && Arrays.equals(ends, times.ends);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
