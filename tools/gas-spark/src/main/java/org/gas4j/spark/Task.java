package org.gas4j.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.spark.api.java.function.MapGroupsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.gas4j.Gas;
import org.gas4j.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What an executor does with one series. A failure becomes its row, so that the job goes on. */
final class Task implements MapGroupsFunction<String, Row, Row> {
  private static final long serialVersionUID = 1;

  /** Gives the values that follow {@code series} and {@code error}. */
  interface Work extends Serializable {
    Row apply(Gas gas, Bundle bundle);
  }

  private final Work work;
  private final String[] regressors;
  private final int width;

  Task(Work work, List<String> regressors, int width) {
    this.work = work;
    this.regressors = regressors.toArray(new String[0]);
    this.width = width;
  }

  @Override
  public Row call(@Nullable String series, Iterator<Row> chunks) {
    @Nullable Object[] values = new Object[width];
    values[0] = series;
    if (series == null) {
      values[1] = "these rows have no series name";
      return RowFactory.create(values);
    }
    // A broken plugin or a failed shuffle is not the series' fault, and must fail the task.
    Gas gas = Engine.forTask();
    Bundle bundle = new Bundle(series, chunks, List.of(regressors));
    try {
      Row result = work.apply(gas, bundle);
      for (int i = 2; i < width; i++) {
        values[i] = result.get(i - 2);
      }
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      values[1] = e instanceof InvalidInputException ? e.getMessage() : e.toString();
    }
    return RowFactory.create(values);
  }
}
