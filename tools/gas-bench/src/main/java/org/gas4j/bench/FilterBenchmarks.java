package org.gas4j.bench;

import java.util.List;
import java.util.Map;
import org.gas4j.GivenCoefficients;
import org.gas4j.Model;
import org.gas4j.Series;
import org.gas4j.Spec;
import org.gas4j.internal.filter.Dynamics;
import org.gas4j.internal.filter.Likelihood;
import org.gas4j.internal.filter.Sample;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.filter.Terms;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.util.Rows;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Single passes over the data. */
public class FilterBenchmarks {
  /** One stock under {@code sstd}. */
  @State(Scope.Thread)
  public static class Stock {
    final Series series = Workloads.stocks().get(0);
    final Series tenth = series.slice(0, series.length() / 10);
    final double[] data = series.column(0);
    final Model model = Workloads.returns();
    final double[] level = values(model.unconditional());
    final double[] coefficients = values(model.coefficientValues());
    final double[] gradient = new double[coefficients.length];
    final Structure structure =
        new Structure(
            new Family(model.law().distribution(), List.of("y")),
            new Terms(
                List.of("scale"),
                Map.of(),
                0,
                false,
                false,
                List.of(1),
                List.of(1),
                Map.of(),
                false,
                false));
    final Dynamics dynamics = new Dynamics(structure, coefficients, new double[0]);
    final Likelihood likelihood =
        Likelihood.of(
            structure,
            new Sample(
                "y", Rows.wrap(data, data.length, 1), Rows.wrap(new double[0], data.length, 0)));

    private static double[] values(Map<String, Double> named) {
      return named.values().stream().mapToDouble(Double::doubleValue).toArray();
    }
  }

  /** All thirty stocks under {@code mvt}, at the coefficients that the peer gets. */
  @State(Scope.Thread)
  public static class Market {
    final Series series = Series.join(Workloads.stocks());
    final List<String> names = Workloads.GAS.law("mvt").over(series.columns()).parameterNames();
    final Model model =
        Workloads.GAS.model(
            Spec.of("mvt"),
            series.columns(),
            GivenCoefficients.ofKappa(
                byGroup(0, 0.004, 0.013, -1.5),
                byGroup(0, 0.01, 0.001, 0),
                byGroup(0, 0.99, 0.99, 0)));

    private double[] byGroup(double... values) {
      return names.stream()
          .mapToDouble(
              name -> values[List.of("lo", "sc", "co", "sh").indexOf(name.substring(0, 2))])
          .toArray();
    }
  }

  /** The baseline without plugin layers. */
  @Benchmark
  public double bareLoop(Stock stock) {
    double[] c = stock.coefficients;
    return BareLoop.logLikelihood(
        stock.data, stock.level[0], stock.level[2], stock.level[3], c[1], c[4], c[5]);
  }

  /** The public filter, with its checks of the data. */
  @Benchmark
  public double filter(Stock stock) {
    return stock.model.filter(stock.series).logLikelihood();
  }

  /** The same on a tenth of the rows, which shows what is allocated for each. */
  @Benchmark
  public double shortFilter(Stock stock) {
    return stock.model.filter(stock.tenth).logLikelihood();
  }

  /** What the search calls. */
  @Benchmark
  public double gradient(Stock stock) {
    return stock.likelihood.value(stock.dynamics, stock.gradient) + stock.gradient[0];
  }

  /** One pass at N = 30. */
  @Benchmark
  public double wideFilter(Market market) {
    return market.model.filter(market.series).logLikelihood();
  }
}
