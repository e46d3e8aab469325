package org.gas4j;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.filter.Recursion;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Rows;
import org.gas4j.internal.util.Streams;
import org.jspecify.annotations.Nullable;

/** A series drawn from a model, with the parameters that each row was drawn at. */
public final class Simulation {
  private final Predictions predictions;

  /** Draws rows, and leaves missing those that are so in a template, if there is one. */
  Simulation(
      Model model,
      int length,
      long seed,
      Map<String, double[]> regressors,
      @Nullable Series template) {
    Family family = model.law().family();
    int size = family.size();
    int width = family.dimension();
    Require.atLeast(1, length, "the length");
    Require.memory((double) length * (size + width), "simulating " + length + " rows");
    Rows future = model.start().future(regressors, length);
    double[] values = new double[length * width];
    double[] parameters = new double[length * size];
    double[] y = new double[width];
    double[] x = new double[future.width()];
    RandomGenerator random = Streams.of(seed, 0);
    Recursion recursion = new Recursion(model.dynamics);
    for (int row = 0; row < length; row++) {
      Require.notInterrupted();
      future.read(row, x);
      recursion.predict(x);
      double[] theta = recursion.parameters();
      Optional<String> violation = family.violation(theta);
      if (violation.isEmpty()) {
        family.sample(random, theta, y);
        violation = family.rowViolation(y);
      }
      if (violation.isPresent()) {
        throw new InvalidInputException(
            "simulated row "
                + (row + 1)
                + ": "
                + violation.get()
                + "; these coefficients drive the model out of its range, so try a smaller a");
      }
      System.arraycopy(theta, 0, parameters, row * size, size);
      if (template == null || template.rows().read(row, new double[width])) {
        recursion.observe(y);
      } else {
        Arrays.fill(y, Double.NaN);
        recursion.skip();
      }
      System.arraycopy(y, 0, values, row * width, width);
    }
    Series series = Series.wrap(family.columns(), values);
    List<String> names = model.structure().regressors();
    for (int column = 0; column < names.size(); column++) {
      series = series.withRegressor(names.get(column), future.column(column));
    }
    predictions = new Predictions(model.law(), series, parameters);
  }

  /** Returns the draws, with the regressors that they were drawn under. */
  public Series series() {
    return predictions.observed();
  }

  /** Returns the true law of each row. */
  public Predictions predictions() {
    return predictions;
  }
}
