package org.gas4j.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.gas4j.api.Kernel;
import org.gas4j.api.Moments;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;
import org.gas4j.api.UnivariateDistribution;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.opentest4j.TestAbortedException;

/** Runs the contract on a logistic law that is bare, right, or wrong in one method. */
class UnivariateDistributionContractTest {
  private static final Map<String, Function<UnivariateDistributionContract, Stream<DynamicTest>>>
      CHECKS =
          Map.of(
              "score", UnivariateDistributionContract::scoreIsTheGradientAndHasMeanZero,
              "information", UnivariateDistributionContract::informationIsTheCovarianceOfTheScore,
              "cdf", UnivariateDistributionContract::cdfIsTheIntegralOfTheDensity,
              "quantile", UnivariateDistributionContract::quantileInvertsTheCdf,
              "shortfall", UnivariateDistributionContract::shortfallIsTheMeanOfTheQuantileFunction,
              "moments", UnivariateDistributionContract::momentsAreThoseOfTheDensity,
              "sample", UnivariateDistributionContract::drawsFollowTheCdf,
              "kernel", UnivariateDistributionContract::kernelGivesTheDensityAndScore);

  @TestFactory
  Stream<DynamicTest> passesARightMethodCatchesAWrongOneAndSkipsAMissingOne() {
    return CHECKS.keySet().stream()
        .sorted()
        .map(
            method ->
                dynamicTest(
                    method,
                    () -> {
                      run(CHECKS.get(method), new Logistic(""));
                      assertThatThrownBy(() -> run(CHECKS.get(method), new Logistic(method)))
                          .isInstanceOf(AssertionError.class)
                          .hasMessageContaining("logistic[3.0, 0.5]");
                      assertThatThrownBy(() -> run(CHECKS.get(method), new Bare()))
                          .isInstanceOf(TestAbortedException.class)
                          .hasMessageContaining("does not override " + method);
                    }));
  }

  @Test
  void catchesADensityThatIsNotNormalised() throws Throwable {
    run(UnivariateDistributionContract::densityIntegratesToOne, new Bare());
    UnivariateDistribution wrong =
        new Bare() {
          @Override
          public double logDensity(double y, double[] theta) {
            return super.logDensity(y, theta) + 1e-6;
          }
        };
    assertThatThrownBy(() -> run(UnivariateDistributionContract::densityIntegratesToOne, wrong))
        .hasMessageContaining("total probability");
  }

  @Test
  void checksInformationWithoutAScore() throws Throwable {
    run(
        CHECKS.get("information"),
        new Bare() {
          @Override
          public double[][] information(double[] theta) {
            return new Logistic("").information(theta);
          }
        });
  }

  @Test
  void skipsWhatAKernelLeavesOut() {
    assertThatThrownBy(
            () ->
                run(UnivariateDistributionContract::kernelGivesTheHessianProduct, new Logistic("")))
        .isInstanceOf(TestAbortedException.class)
        .hasMessageContaining("differentiate");
  }

  private static void run(
      Function<UnivariateDistributionContract, Stream<DynamicTest>> check,
      UnivariateDistribution law)
      throws Throwable {
    UnivariateDistributionContract contract =
        new UnivariateDistributionContract() {
          @Override
          protected UnivariateDistribution distribution() {
            return law;
          }

          @Override
          protected List<double[]> parameterPoints() {
            return List.of(new double[] {3, 0.5});
          }
        };
    check.apply(contract).findFirst().orElseThrow().getExecutable().execute();
  }

  private static class Bare implements UnivariateDistribution {
    @Override
    public String name() {
      return "logistic";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.real("location", "mean"), Parameter.positive("scale", "scale"));
    }

    @Override
    public Support support() {
      return Support.REAL;
    }

    @Override
    public double logDensity(double y, double[] theta) {
      double z = Math.abs(y - theta[0]) / theta[1];
      return -z - 2 * Math.log1p(Math.exp(-z)) - Math.log(theta[1]);
    }
  }

  /** The named method works with a scale that is slightly off. */
  private static final class Logistic extends Bare {
    private final String wrong;

    Logistic(String wrong) {
      this.wrong = wrong;
    }

    private double scale(String method, double[] theta) {
      return theta[1] * (method.equals(wrong) ? (method.equals("sample") ? 1.05 : 1.0001) : 1);
    }

    @Override
    public double[] score(double y, double[] theta) {
      double scale = scale("score", theta);
      double z = (y - theta[0]) / scale;
      return new double[] {Math.tanh(z / 2) / scale, (z * Math.tanh(z / 2) - 1) / scale};
    }

    @Override
    public double[][] information(double[] theta) {
      double square = Math.pow(scale("information", theta), 2);
      return new double[][] {{1 / (3 * square), 0}, {0, (3 + Math.PI * Math.PI) / (9 * square)}};
    }

    @Override
    public double cdf(double y, double[] theta) {
      return 1 / (1 + Math.exp((theta[0] - y) / scale("cdf", theta)));
    }

    @Override
    public double quantile(double level, double[] theta) {
      return theta[0] + scale("quantile", theta) * Math.log(level / (1 - level));
    }

    @Override
    public double shortfall(double level, double[] theta) {
      return theta[0]
          + scale("shortfall", theta)
              * (Math.log(level) + (1 - level) / level * Math.log1p(-level));
    }

    @Override
    public double sample(RandomGenerator random, double[] theta) {
      return quantile(random.nextDouble(), new double[] {theta[0], scale("sample", theta)});
    }

    @Override
    public Moments moments(double[] theta) {
      return new Moments(theta[0], Math.pow(Math.PI * scale("moments", theta), 2) / 3, 0, 4.2);
    }

    @Override
    public Kernel kernel(boolean[] wanted) {
      return (y, point, score) -> {
        double[] theta = {point[0], Math.exp(point[1])};
        double[] natural = score(y[0], theta);
        score[0] = natural[0];
        score[1] = natural[1] * scale("kernel", theta);
        return logDensity(y[0], theta);
      };
    }
  }
}
