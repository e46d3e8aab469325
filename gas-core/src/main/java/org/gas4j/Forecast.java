package org.gas4j;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gas4j.api.InvalidInputException;
import org.gas4j.internal.util.Lazy;
import org.gas4j.internal.util.Rows;

/** The distribution of each of the next observations: exact for the first, simulated beyond. */
public final class Forecast {
  private final Predictive next;
  private final ForecastPlan plan;
  private final Lazy<Paths> paths;
  private final Lazy<double[][]> runningSums;
  private final List<String> warnings;

  /** Takes the warnings of the fit behind it, if any. */
  Forecast(FilterState origin, ForecastPlan plan, List<String> inherited) {
    this.plan = plan;
    Paths.requireRoom(origin.model().law().family(), plan);
    Rows future = origin.future(plan.future, plan.horizon);
    next = origin.next(future.row(0));
    Lazy<Paths> simulated = new Lazy<>(() -> new Paths(origin, plan, future));
    paths = simulated;
    runningSums = new Lazy<>(() -> simulated.get().runningSums());
    int lost = plan.horizon == 1 ? 0 : paths.get().lost();
    List<String> own =
        lost == 0
            ? List.of()
            : List.of(
                lost
                    + " of "
                    + plan.draws
                    + " paths left the range of "
                    + next.law().name()
                    + " and count only up to there, so later steps may understate the risk");
    warnings = Stream.concat(inherited.stream(), own.stream()).toList();
  }

  /** Returns the number of steps. */
  public int horizon() {
    return plan.horizon;
  }

  /** Returns the exact law of the first step. */
  public Predictive next() {
    return next;
  }

  /** Returns the forecast so many steps ahead, from 1. */
  public Step step(int ahead) {
    if (ahead < 1 || ahead > plan.horizon) {
      throw new InvalidInputException(
          "the steps of this forecast are 1 to " + plan.horizon + ", got " + ahead);
    }
    return new Step(ahead);
  }

  /** Returns all steps in order. */
  public List<Step> steps() {
    return IntStream.rangeClosed(1, plan.horizon).mapToObj(this::step).toList();
  }

  /** Returns what a user should know before relying on the forecast. */
  public List<String> warnings() {
    return warnings;
  }

  /** The distribution of one future observation itself, not the law at its mean parameters. */
  public final class Step implements Outlook {
    private final int ahead;
    private final Outlook outlook;

    private Step(int ahead) {
      this.ahead = ahead;
      outlook = ahead == 1 ? next : new SampledOutlook(paths.get().draws[ahead - 1], width());
    }

    private int width() {
      return next.law().columns().size();
    }

    /** Returns how many steps ahead it is. */
    public int horizon() {
      return ahead;
    }

    /** Returns the natural parameters, as means over the paths. */
    public Map<String, Double> parameters() {
      return ahead == 1
          ? next.parameters()
          : NamedValues.of(next.law().family().names(), paths.get().meanParameters(ahead - 1));
    }

    /** Returns the distribution of the sum of the observations from the first step to this one. */
    public Outlook cumulative() {
      return ahead == 1 ? next : new SampledOutlook(runningSums.get()[ahead - 1], width());
    }

    /** Returns each path's value in a column, counted from 0; NaN for a path that ended early. */
    public double[] draws(int column) {
      Objects.checkIndex(column, width());
      double[] all = paths.get().draws[ahead - 1];
      double[] values = new double[plan.draws];
      Arrays.setAll(values, path -> all[path * width() + column]);
      return values;
    }

    @Override
    public double mean() {
      return outlook.mean();
    }

    @Override
    public double variance() {
      return outlook.variance();
    }

    @Override
    public double quantile(double level) {
      return outlook.quantile(level);
    }

    @Override
    public double shortfall(double level) {
      return outlook.shortfall(level);
    }

    @Override
    public double[] means() {
      return outlook.means();
    }

    @Override
    public double[][] covariance() {
      return outlook.covariance();
    }

    @Override
    public Outlook portfolio(double... weights) {
      return outlook.portfolio(weights);
    }
  }
}
