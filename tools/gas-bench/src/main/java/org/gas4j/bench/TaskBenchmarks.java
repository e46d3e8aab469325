package org.gas4j.bench;

import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.gas4j.FilterState;
import org.gas4j.Forecast;
import org.gas4j.ForecastPlan;
import org.gas4j.Gas;
import org.gas4j.Predictions;
import org.gas4j.Series;
import org.gas4j.Spec;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;
import org.gas4j.api.UnivariateDistribution;
import org.gas4j.backtest.Scores;
import org.gas4j.backtest.Weight;
import org.gas4j.backtest.Weighting;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Whole tasks in a warm JVM, on one thread unless their name says otherwise. */
public class TaskBenchmarks {
  /** The public data. */
  @State(Scope.Thread)
  public static class Data {
    final List<Series> stocks = Workloads.stocks();
    final Series three =
        Series.join(
                stocks.stream()
                    .filter(s -> List.of("CAT", "MMM", "PFE").contains(s.name()))
                    .toList())
            .slice(0, 2521);
    final Series inflation = Workloads.read("cpichg.csv").get(0);
    final Gas withBareStudent = Gas.of(Workloads.GAS.plugins().with(new BareStudent()));
  }

  /** The end of the inflation example. */
  @State(Scope.Thread)
  public static class Origin {
    @Param({"10000", "100000"})
    int paths;

    final FilterState state =
        Workloads.GAS.fit(Workloads.INFLATION, Workloads.read("cpichg.csv").get(0)).state();
  }

  /** 3,000 forecasts of one stock. */
  @State(Scope.Thread)
  public static class Forecasts {
    final Predictions predictions =
        Workloads.roll(Workloads.stocks().subList(0, 1), 1).get(0).predictions();
  }

  /** A long simulated series. */
  @State(Scope.Thread)
  public static class History {
    @Param({"100000", "1000000"})
    int rows;

    final Series series = Workloads.returns().simulate(1_000_000, 1).series();
  }

  /** A fit of 5,521 days with standard errors. */
  @Benchmark
  public Object fit(Data data) {
    return Workloads.GAS.fit(Workloads.SSTD, data.stocks.get(0)).coefficients();
  }

  /** A fit of three stocks with standard errors. */
  @Benchmark
  public Object jointFit(Data data) {
    return Workloads.GAS
        .fit(Spec.of("mvt").varying("scale", "correlation"), data.three)
        .coefficients();
  }

  /** The study's 900 refits. */
  @Benchmark
  public Object roll(Data data) {
    return Workloads.roll(data.stocks, 1);
  }

  /** The same on two threads. */
  @Benchmark
  public Object rollOnTwoThreads(Data data) {
    return Workloads.roll(data.stocks, 2);
  }

  /** A tenth of the series. */
  @Benchmark
  public Object rollOfThree(Data data) {
    return Workloads.roll(data.stocks.subList(0, 3), 1);
  }

  /** Twelve steps, with each one's parameters, moments and value at risk. */
  @Benchmark
  public double forecast(Origin origin) {
    double sum = 0;
    for (Forecast.Step step :
        origin.state.forecast(ForecastPlan.horizon(12).draws(origin.paths)).steps()) {
      sum += step.parameters().size() + step.mean() + step.variance() + step.quantile(0.01);
    }
    return sum;
  }

  /** All five weights come from one pass. */
  @Benchmark
  public double crps(Forecasts forecasts) {
    return Scores.of(forecasts.predictions, Weighting.defaults().mean(0).standardDeviation(1))
        .crps(Weight.TAILS);
  }

  /** A fit of many rows. */
  @Benchmark
  public Object longFit(History history) {
    return Workloads.GAS.fit(Workloads.SSTD, history.series.slice(0, history.rows)).coefficients();
  }

  /** The inflation example under the built-in law. */
  @Benchmark
  public Object builtInFit(Data data) {
    return Workloads.GAS.fit(Workloads.INFLATION, data.inflation).coefficients();
  }

  /** The same under a law that gives only its log density. */
  @Benchmark
  public Object densityOnlyFit(Data data) {
    return data.withBareStudent
        .fit(Spec.of("bare").varying("location", "scale"), data.inflation)
        .coefficients();
  }

  private static final class BareStudent implements UnivariateDistribution {
    private final List<Parameter> parameters = Workloads.GAS.law("std").parameters();

    @Override
    public String name() {
      return "bare";
    }

    @Override
    public List<Parameter> parameters() {
      return parameters;
    }

    @Override
    public Support support() {
      return Support.REAL;
    }

    @Override
    public double logDensity(double y, double[] theta) {
      double nu = theta[2];
      double square = (y - theta[0]) * (y - theta[0]) / theta[1];
      return LogGamma.value((nu + 1) / 2)
          - LogGamma.value(nu / 2)
          - Math.log(Math.PI * nu * theta[1]) / 2
          - (nu + 1) / 2 * Math.log1p(square / nu);
    }
  }
}
