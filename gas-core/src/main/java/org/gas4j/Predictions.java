package org.gas4j;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.util.Lazy;
import org.gas4j.internal.util.Rows;
import org.gas4j.internal.util.Streams;
import org.gas4j.internal.util.Text;

/**
 * Observations, each with the law that was predicted for it one step ahead: a filter in sample, or
 * a rolling run out of sample. Arrays have a value for each row, NaN where the row lacks its
 * prediction, or an observation that is needed.
 */
public final class Predictions {
  private final Law law;
  private final Series observed;
  private final Rows parameters;
  private final Lazy<double[]> logScores;

  /** Takes over parameters stored row after row, all NaN in a row without a prediction. */
  Predictions(Law law, Series observed, double[] parameters) {
    this.law = law;
    this.observed = observed;
    this.parameters = Rows.wrap(parameters, observed.length(), law.family().size());
    logScores = new Lazy<>(this::score);
  }

  /** Takes over log scores that are known already, too. */
  Predictions(Law law, Series observed, double[] parameters, double[] logScores) {
    this.law = law;
    this.observed = observed;
    this.parameters = Rows.wrap(parameters, observed.length(), law.family().size());
    this.logScores = new Lazy<>(() -> logScores);
  }

  /**
   * Returns predictions made elsewhere.
   *
   * @param parameters for each row, the law's natural parameters; all NaN where there is no
   *     prediction
   */
  public static Predictions of(Law law, Series observed, double[][] parameters) {
    Law laidOut = law.columns().equals(observed.columns()) ? law : law.over(observed.columns());
    int size = laidOut.family().size();
    if (parameters.length != observed.length()) {
      throw new InvalidInputException(
          observed + " needs parameters for each row, got " + parameters.length + " sets");
    }
    double[] values = new double[Math.multiplyExact(parameters.length, size)];
    for (int row = 0; row < parameters.length; row++) {
      try {
        if (parameters[row].length != size || !isBlank(parameters[row])) {
          laidOut.at(parameters[row]);
        }
      } catch (InvalidInputException e) {
        throw new InvalidInputException(Samples.place(observed, row) + ": " + e.getMessage(), e);
      }
      System.arraycopy(parameters[row], 0, values, row * size, size);
    }
    return new Predictions(laidOut, observed, values);
  }

  private static boolean isBlank(double[] values) {
    return Double.isNaN(values[0]) && Arrays.stream(values).allMatch(Double::isNaN);
  }

  /** Puts the predictions of a series' stretches of one length together; a gap stays NaN. */
  static Predictions concatenate(
      Law law, Series observed, int stride, List<Optional<Predictions>> parts) {
    int size = law.family().size();
    double[] values = new double[observed.length() * size];
    double[] scores = new double[observed.length()];
    Arrays.fill(values, Double.NaN);
    Arrays.fill(scores, Double.NaN);
    for (int k = 0; k < parts.size(); k++) {
      if (parts.get(k).isEmpty()) {
        continue;
      }
      Predictions part = parts.get(k).get();
      int start = k * stride;
      System.arraycopy(part.logScores.get(), 0, scores, start, part.length());
      for (int row = 0; row < part.length(); row++) {
        for (int i = 0; i < size; i++) {
          values[(start + row) * size + i] = part.parameters.get(row, i);
        }
      }
    }
    return new Predictions(law, observed, values, scores);
  }

  /** Returns the family of the predicted laws. */
  public Law law() {
    return law;
  }

  /** Returns the rows that were predicted. */
  public Series observed() {
    return observed;
  }

  /** Returns the number of rows. */
  public int length() {
    return observed.length();
  }

  /** Returns the law predicted for a row, counted from 0, unless the model gave none. */
  public Optional<Predictive> find(int row) {
    double[] theta = parameters.row(Objects.checkIndex(row, length()));
    return Double.isNaN(theta[0]) ? Optional.empty() : Optional.of(new Predictive(law, theta));
  }

  /** Returns the law predicted for a row, counted from 0. */
  public Predictive get(int row) {
    return find(row)
        .orElseThrow(
            () -> new InvalidInputException(Samples.place(observed, row) + " has no prediction"));
  }

  /** Returns the path of a natural parameter. */
  public double[] parameter(String name) {
    int index = law.family().names().indexOf(name);
    if (index < 0) {
      throw Text.unknown(law.name() + " parameter", name, law.family().names());
    }
    return parameters.column(index);
  }

  /** Returns any figure of each row's law, such as {@code p -> p.moments().skewness()}. */
  public double[] map(ToDoubleFunction<Predictive> figure) {
    double[] values = new double[length()];
    for (int row = 0; row < values.length; row++) {
      Optional<Predictive> predictive = find(row);
      values[row] = predictive.isPresent() ? figure.applyAsDouble(predictive.get()) : Double.NaN;
    }
    return values;
  }

  /** Returns the conditional means. */
  public double[] means() {
    return map(Predictive::mean);
  }

  /** Returns the conditional variances. */
  public double[] variances() {
    return map(Predictive::variance);
  }

  /** Returns the conditional quantiles at a level. */
  public double[] quantiles(double level) {
    return map(predictive -> predictive.quantile(level));
  }

  /** Returns the conditional expected shortfalls at a level. */
  public double[] shortfalls(double level) {
    return map(predictive -> predictive.shortfall(level));
  }

  /** Returns the standardised residuals, (y − mean) / standard deviation, of the first column. */
  public double[] residuals() {
    return residuals(0);
  }

  /** Returns the standardised residuals of a column. */
  public double[] residuals(int column) {
    double[] values = observed.column(column);
    double[] means = map(predictive -> predictive.means()[column]);
    double[] variances = map(predictive -> predictive.covariance()[column][column]);
    for (int row = 0; row < values.length; row++) {
      values[row] =
          Double.isFinite(variances[row])
              ? (values[row] - means[row]) / Math.sqrt(variances[row])
              : Double.NaN;
    }
    return values;
  }

  /** Returns the log density that each law gave its observation. */
  public double[] logScores() {
    return logScores.get().clone();
  }

  private double[] score() {
    double[] values = new double[length()];
    for (int row = 0; row < values.length; row++) {
      Optional<Predictive> predictive = find(row);
      values[row] =
          predictive.isPresent() ? predictive.get().logDensity(observed.row(row)) : Double.NaN;
    }
    return values;
  }

  /** Returns the negative mean log score over the rows that have one. */
  public double nls() {
    double sum = 0;
    int count = 0;
    for (double score : logScores.get()) {
      if (!Double.isNaN(score)) {
        sum += score;
        count++;
      }
    }
    return -sum / count;
  }

  /** Returns {@link #pit(long)} with the default seed. */
  public double[] pit() {
    return pit(Streams.DEFAULT_SEED);
  }

  /**
   * Returns the probability integral transforms F(y). For a discrete law each is drawn uniformly
   * from between F(y − 1) and F(y), so that it is uniform under a correct model.
   */
  public double[] pit(long seed) {
    RandomGenerator random = Streams.of(seed, 0);
    double[] values = observed.column(0);
    for (int row = 0; row < values.length; row++) {
      double y = values[row];
      Optional<Predictive> predictive = find(row);
      values[row] = predictive.isPresent() ? predictive.get().cdf(y) : Double.NaN;
      if (law.isDiscrete() && !Double.isNaN(values[row])) {
        values[row] -= random.nextDouble() * (values[row] - predictive.get().cdf(y - 1));
      }
    }
    return values;
  }
}
