package org.gas4j.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gas4j.api.MultivariateDistribution;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;

/**
 * The tests that every multivariate law must pass. Extend it in a JUnit 5 test and name the law,
 * some dimensions and parameter values for each.
 *
 * <p>Derivatives are held to differences of the log density, so it must be smooth. Integrals are
 * simulated from a fixed seed, and may miss by 4.5 standard errors of 200,000 draws: that finds an
 * error of one or two percent. Choose points where the law has fourth moments. If all rows have the
 * same sum, the density is taken to be that of all coordinates but the last.
 *
 * <p>The check of an optional method that is not overridden is skipped, with that reason.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class MultivariateDistributionContract {
  private final List<VectorMember> members = new ArrayList<>();
  private final Map<VectorMember, DensityIntegrals> integrals = new HashMap<>();

  /** For subclasses. */
  protected MultivariateDistributionContract() {}

  /** Returns the law under test. */
  protected abstract MultivariateDistribution distribution();

  /** Returns the numbers of coordinates at which to test it; by default 2 and 3. */
  protected List<Integer> dimensions() {
    return List.of(2, 3);
  }

  /** Returns the natural parameters at which to test it in one dimension. */
  protected abstract List<double[]> parameterPoints(int dimension);

  @TestFactory
  final Stream<DynamicTest> densityIntegratesToOne() {
    return atEachPoint("logDensity", member -> integralsOf(member).checkTotalMass());
  }

  @TestFactory
  final Stream<DynamicTest> drawsFollowTheDensity() {
    return atEachPoint("sample", member -> integralsOf(member).checkDraws());
  }

  @TestFactory
  final Stream<DynamicTest> drawsDependOnTheGeneratorAlone() {
    return atEachPoint("sample", SimulationChecks::repeats);
  }

  @TestFactory
  final Stream<DynamicTest> linksInvertThemselves() {
    return atEachPoint("parameters", SimulationChecks::links);
  }

  @TestFactory
  final Stream<DynamicTest> meanIsThatOfTheDraws() {
    return atEachPoint("mean", SimulationChecks::mean);
  }

  @TestFactory
  final Stream<DynamicTest> covarianceIsThatOfTheDraws() {
    return atEachPoint("covariance", SimulationChecks::covariance);
  }

  @TestFactory
  final Stream<DynamicTest> startIsValid() {
    return atEachPoint("start", SimulationChecks::start);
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
  final Stream<DynamicTest> scoreHasMeanZeroAndTheInformationAsCovariance() {
    return atEachPoint("kernel", SimulationChecks::scoreMoments);
  }

  @TestFactory
  final Stream<DynamicTest> kernelDependsOnItsArgumentsAlone() {
    return atEachPoint("kernel", member -> KernelChecks.forgetsOtherPoints(member, members));
  }

  @TestFactory
  final Stream<DynamicTest> kernelSurvivesAbsurdPoints() {
    return atEachPoint("kernel", KernelChecks::survivesAbsurdPoints);
  }

  private DensityIntegrals integralsOf(VectorMember member) {
    return integrals.computeIfAbsent(member, DensityIntegrals::new);
  }

  private Stream<DynamicTest> atEachPoint(String method, Consumer<VectorMember> check) {
    if (members.isEmpty()) {
      MultivariateDistribution law = distribution();
      members.addAll(
          dimensions().stream()
              .flatMap(
                  n -> parameterPoints(n).stream().map(theta -> new VectorMember(law, n, theta)))
              .toList());
      assertFalse(members.isEmpty(), "dimensions() and parameterPoints() must give a point");
    }
    return Specimen.tests(members, method, check);
  }
}
