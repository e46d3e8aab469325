package org.gas4j.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gas4j.api.UnivariateDistribution;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;

/**
 * The tests that every univariate law must pass. Extend it in a JUnit 5 test and name the law and
 * some parameter values:
 *
 * <pre>{@code
 * class LogisticTest extends UnivariateDistributionContract {
 *   protected UnivariateDistribution distribution() {
 *     return new Logistic();
 *   }
 *
 *   protected List<double[]> parameterPoints() {
 *     return List.of(new double[] {0, 1}, new double[] {-3, 0.2});
 *   }
 * }
 * }</pre>
 *
 * <p>Everything is checked against differences and integrals of the log density, so test that
 * against an independent source yourself. The law should have one peak. The check of an optional
 * method that is not overridden is skipped, with that reason.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class UnivariateDistributionContract {
  private final List<Member> members = new ArrayList<>();

  /** For subclasses. */
  protected UnivariateDistributionContract() {}

  /** Returns the law under test. */
  protected abstract UnivariateDistribution distribution();

  /** Returns the natural parameters at which to test it; two or more points also test caches. */
  protected abstract List<double[]> parameterPoints();

  @TestFactory
  final Stream<DynamicTest> densityIntegratesToOne() {
    return atEachPoint("logDensity", ProbabilityChecks::totalMass);
  }

  @TestFactory
  final Stream<DynamicTest> scoreIsTheGradientAndHasMeanZero() {
    return atEachPoint("score", DerivativeChecks::score);
  }

  @TestFactory
  final Stream<DynamicTest> informationIsTheCovarianceOfTheScore() {
    return atEachPoint("information", DerivativeChecks::information);
  }

  @TestFactory
  final Stream<DynamicTest> cdfIsTheIntegralOfTheDensity() {
    return atEachPoint("cdf", ProbabilityChecks::cdf);
  }

  @TestFactory
  final Stream<DynamicTest> quantileInvertsTheCdf() {
    return atEachPoint("quantile", ProbabilityChecks::quantile);
  }

  @TestFactory
  final Stream<DynamicTest> shortfallIsTheMeanOfTheQuantileFunction() {
    return atEachPoint("shortfall", ProbabilityChecks::shortfall);
  }

  @TestFactory
  final Stream<DynamicTest> momentsAreThoseOfTheDensity() {
    return atEachPoint("moments", ProbabilityChecks::moments);
  }

  @TestFactory
  final Stream<DynamicTest> drawsFollowTheCdf() {
    return atEachPoint("sample", ProbabilityChecks::sample);
  }

  @TestFactory
  final Stream<DynamicTest> startIsValid() {
    return atEachPoint("start", ProbabilityChecks::start);
  }

  @TestFactory
  final Stream<DynamicTest> kernelGivesTheDensityAndScore() {
    return atEachPoint("kernel", DerivativeChecks::kernelScore);
  }

  @TestFactory
  final Stream<DynamicTest> kernelGivesTheHessianProduct() {
    return atEachPoint("kernel", DerivativeChecks::kernelHessian);
  }

  @TestFactory
  final Stream<DynamicTest> kernelGivesTheInformation() {
    return atEachPoint("kernel", DerivativeChecks::kernelInformation);
  }

  @TestFactory
  final Stream<DynamicTest> kernelDependsOnItsArgumentsAlone() {
    return atEachPoint("kernel", member -> KernelChecks.forgetsOtherPoints(member, members));
  }

  @TestFactory
  final Stream<DynamicTest> kernelSurvivesAbsurdPoints() {
    return atEachPoint("kernel", KernelChecks::survivesAbsurdPoints);
  }

  private Stream<DynamicTest> atEachPoint(String method, Consumer<Member> check) {
    if (members.isEmpty()) {
      UnivariateDistribution law = distribution();
      members.addAll(parameterPoints().stream().map(theta -> new Member(law, theta)).toList());
      assertFalse(members.isEmpty(), "parameterPoints() must give at least one point");
    }
    return Specimen.tests(members, method, check);
  }
}
