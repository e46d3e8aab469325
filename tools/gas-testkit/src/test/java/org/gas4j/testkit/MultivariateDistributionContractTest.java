package org.gas4j.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gas4j.api.Kernel;
import org.gas4j.api.MultivariateDistribution;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opentest4j.TestAbortedException;

/** Runs the contract on independent coordinates that are bare, right, or wrong in one method. */
class MultivariateDistributionContractTest {
  private interface Check extends Function<MultivariateDistributionContract, Stream<DynamicTest>> {}

  private static final Map<String, Check> CHECKS =
      Map.of(
          "density", MultivariateDistributionContract::densityIntegratesToOne,
          "sample", MultivariateDistributionContract::drawsFollowTheDensity,
          "dependence", MultivariateDistributionContract::drawsFollowTheDensity,
          "mean", MultivariateDistributionContract::meanIsThatOfTheDraws,
          "covariance", MultivariateDistributionContract::covarianceIsThatOfTheDraws,
          "score", MultivariateDistributionContract::kernelGivesTheDensityAndScore,
          "hessian", MultivariateDistributionContract::kernelGivesTheHessianProduct,
          "information",
              MultivariateDistributionContract::scoreHasMeanZeroAndTheInformationAsCovariance);

  @ParameterizedTest
  @CsvSource({
    "density, the integral of the density",
    "sample, the draws' mean",
    "dependence, the side of y1",
    "mean, the mean of y1",
    "covariance, the covariance of y1 and y1",
    "score, the score of scale[y1]",
    "hessian, the Hessian product for scale[y1]",
    "information, the information of scale[y1] and scale[y1]"
  })
  void passesARightMethodAndCatchesAWrongOne(String fault, String message) throws Throwable {
    run(fault, new Exponentials(""));
    assertThatThrownBy(() -> run(fault, new Exponentials(fault)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("independent[2.0, 3.0]", message);
  }

  @Test
  void integratesABareLawOnEveryKindOfSupport() throws Throwable {
    for (Bare law :
        List.of(
            new Bare(
                Support.REAL,
                (y, s) -> -Math.log(Math.PI * s * (1 + y * y / (s * s))),
                (u, s) -> s * Math.tan(Math.PI * (u - 0.5))),
            new Bare(
                Support.between(Double.NEGATIVE_INFINITY, 0),
                (y, s) -> y / s - Math.log(s),
                (u, s) -> s * Math.log(u)),
            new Bare(
                Support.between(0, 2),
                (y, s) -> Math.log(s / 2) + (s - 1) * Math.log(y / 2),
                (u, s) -> 2 * Math.pow(u, 1 / s)),
            new Bare(
                Support.COUNTS,
                (y, s) -> y * Math.log1p(-1 / s) - Math.log(s),
                (u, s) -> Math.floor(Math.log(u) / Math.log1p(-1 / s))))) {
      run("density", law);
      run("sample", law);
      Bare heavy =
          new Bare(law.support, (y, s) -> law.margin.applyAsDouble(y, s) + 0.02, law.inverse);
      assertThatThrownBy(() -> run("density", heavy)).hasMessageContaining("the integral");
      assertThatThrownBy(() -> run("score", law)).isInstanceOf(TestAbortedException.class);
    }
  }

  private static void run(String check, MultivariateDistribution law) throws Throwable {
    MultivariateDistributionContract contract =
        new MultivariateDistributionContract() {
          @Override
          protected MultivariateDistribution distribution() {
            return law;
          }

          @Override
          protected List<double[]> parameterPoints(int dimension) {
            return List.of(IntStream.range(0, dimension).mapToDouble(i -> i + 2).toArray());
          }
        };
    for (DynamicTest test : CHECKS.get(check).apply(contract).toList()) {
      test.getExecutable().execute();
    }
  }

  private static class Bare implements MultivariateDistribution {
    final Support support;
    final DoubleBinaryOperator margin;
    final DoubleBinaryOperator inverse;

    Bare(Support support, DoubleBinaryOperator margin, DoubleBinaryOperator inverse) {
      this.support = support;
      this.margin = margin;
      this.inverse = inverse;
    }

    @Override
    public String name() {
      return "independent";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.positive("scale", "scale"));
    }

    @Override
    public Support support() {
      return support;
    }

    @Override
    public List<String> elements(Parameter parameter, List<String> columns) {
      return columns;
    }

    @Override
    public double logDensity(double[] y, double[] theta) {
      return IntStream.range(0, y.length)
          .mapToDouble(i -> margin.applyAsDouble(y[i], theta[i]))
          .sum();
    }

    @Override
    public void sample(RandomGenerator random, double[] theta, double[] y) {
      Arrays.setAll(y, i -> inverse.applyAsDouble(random.nextDouble(), theta[i]));
    }
  }

  private static final class Exponentials extends Bare implements Kernel {
    private final String fault;

    Exponentials(String fault) {
      super(
          Support.POSITIVE,
          (y, s) -> -y / s - Math.log(s) + (fault.equals("density") ? 0.01 : 0),
          (u, s) -> -s * Math.log(u) * (fault.equals("sample") ? 1.03 : 1));
      this.fault = fault;
    }

    private double factor(String method, double error) {
      return fault.equals(method) ? 1 + error : 1;
    }

    @Override
    public void sample(RandomGenerator random, double[] theta, double[] y) {
      super.sample(random, theta, y);
      if (fault.equals("dependence") && random.nextDouble() < 0.05) {
        y[1] = y[0] / theta[0] * theta[1];
      }
    }

    @Override
    public double[] mean(int dimension, double[] theta) {
      DoubleUnaryOperator mean = scale -> scale * factor("mean", 0.02);
      return Arrays.stream(theta).map(mean).toArray();
    }

    @Override
    public double[][] covariance(int dimension, double[] theta) {
      double[][] covariance = new double[dimension][dimension];
      for (int i = 0; i < dimension; i++) {
        covariance[i][i] = theta[i] * theta[i] * factor("covariance", 0.05);
      }
      return covariance;
    }

    @Override
    public Kernel kernel(int dimension, boolean[] wanted) {
      return this;
    }

    @Override
    public double evaluate(double[] y, double[] point, double[] score) {
      Arrays.setAll(score, i -> (y[i] / Math.exp(point[i]) - 1) * factor("score", 1e-6));
      return logDensity(y, Arrays.stream(point).map(Math::exp).toArray());
    }

    @Override
    public double differentiate(
        double[] y, double[] point, double[] direction, double[] score, double[] product) {
      Arrays.setAll(
          product, i -> -y[i] / Math.exp(point[i]) * direction[i] * factor("hessian", 1e-6));
      return evaluate(y, point, score);
    }

    @Override
    public void information(double[] point, double[] information) {
      Arrays.setAll(
          information, k -> k % (point.length + 1) == 0 ? factor("information", 0.05) : 0);
    }
  }
}
