package org.gas4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.Fixtures.GAS;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.ejml.data.DMatrixRMaj;
import org.gas4j.api.ScalarLink;
import org.gas4j.internal.search.Spectrum;

/** What must hold for any input, tried on seeded random ones. */
class InvariantsTest {
  @Property(seed = "1", tries = 300)
  void linksInvertAndReadBack(
      @ForAll @DoubleRange(min = -50, max = 50) double lower,
      @ForAll @DoubleRange(min = 0.1, max = 100) double width,
      @ForAll @DoubleRange(min = -12, max = 12) @Scale(6) double state) {
    for (ScalarLink link :
        List.of(
            ScalarLink.identity(),
            ScalarLink.exp(lower),
            ScalarLink.logistic(lower, lower + width))) {
      assertThat(link.unmap(link.map(state))).isCloseTo(state, within(1e-7));
      assertThat(ScalarLink.parse(link.toString())).isEqualTo(link);
    }
  }

  @Property(seed = "2", tries = 200)
  void anyAnglesGiveCorrelationMatrix(
      @ForAll @IntRange(min = 2, max = 6) int n,
      @ForAll @Size(15) List<@DoubleRange(min = -20, max = 20) @Scale(4) Double> angles) {
    int size = n * (n + 3) / 2;
    double[] target = new double[size];
    Arrays.fill(target, n, 2 * n, 1);
    List<String> columns = IntStream.range(0, n).mapToObj(i -> "y" + i).toList();
    Model model =
        GAS.model(
            Spec.of("mvnorm"),
            columns,
            GivenCoefficients.ofTarget(target, new double[size], new double[size]));
    double[] theta =
        model.map(
            IntStream.range(0, size)
                .mapToDouble(i -> i < 2 * n ? 0 : angles.get(i - 2 * n))
                .toArray());
    DMatrixRMaj matrix = new DMatrixRMaj(new Predictive(model.law(), theta).covariance());
    assertThat(new Spectrum(matrix).apply(value -> Math.min(value, 0)).data)
        .containsOnly(new double[] {0}, within(1e-13));
    assertThat(IntStream.range(0, n).mapToDouble(i -> matrix.get(i, i))).containsOnly(1.0);
  }

  @Provide
  Arbitrary<String> univariateLaws() {
    return Arbitraries.of(
        GAS.plugins().laws().stream().filter(law -> !law.isMultivariate()).map(Law::name).toList());
  }

  @Property(seed = "3", tries = 1_000)
  void cdfAndQuantileInvert(
      @ForAll("univariateLaws") String name,
      @ForAll @Size(5) List<@DoubleRange(min = -0.7, max = 3) Double> state,
      @ForAll @DoubleRange(min = 0.0001, max = 0.9999) @Scale(4) double level) {
    Law law = GAS.law(name);
    double[] theta =
        IntStream.range(0, law.parameters().size())
            .mapToDouble(i -> ((ScalarLink) law.parameters().get(i).link()).map(state.get(i)))
            .toArray();
    Assume.that(law.distribution().violation(theta).isEmpty());
    Predictive member = law.at(theta);
    double quantile = member.quantile(level);
    if (law.isDiscrete()) {
      assertThat(level).isBetween(member.cdf(quantile - 1) - 1e-12, member.cdf(quantile) + 1e-12);
    } else {
      assertThat(member.cdf(quantile)).isCloseTo(level, within(1e-8));
    }
    assertThat(member.shortfall(level)).isLessThanOrEqualTo(quantile + 1e-9);
  }

  @Provide
  Arbitrary<Spec> specs() {
    return Arbitraries.of("norm", "std", "sstd")
        .flatMap(law -> Arbitraries.of(Scaling.values()).map(Spec.of(law)::scaling));
  }

  @Property(seed = "4", tries = 20)
  void unitsScaleTheForecastAndNothingElse(
      @ForAll("specs") Spec spec,
      @ForAll long seed,
      @ForAll @IntRange(min = -8, max = 8) int power) {
    Series data = Fixtures.returns().simulate(800, seed).series();
    double factor = Math.pow(10, power);
    Fit base = GAS.fit(spec, data);
    Fit scaled = GAS.fit(spec, Fixtures.scaled(data, factor));
    assertThat(scaled.logLikelihood() + 800 * Math.log(factor))
        .isCloseTo(base.logLikelihood(), within(1e-4));
    assertThat(scaled.state().next().quantile(0.01) / factor)
        .isCloseTo(base.state().next().quantile(0.01), within(1e-3));
  }

  @Property(seed = "5", tries = 10)
  void neitherThreadsNorLaterRowsChangeForecast(
      @ForAll("specs") Spec spec,
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 7) int threads,
      @ForAll @IntRange(min = 1, max = 9) int refitEvery,
      @ForAll @IntRange(max = 69) int kept) {
    double[] y = Fixtures.returns().simulate(500, seed).series().column(0);
    RollPlan plan = RollPlan.last(70).refitEvery(refitEvery);
    double[] before = GAS.withThreads(1).roll(spec, Series.of(y), plan).predictions().variances();
    Random random = new Random(seed);
    Arrays.setAll(y, t -> t < 430 + kept ? y[t] : random.nextGaussian());
    double[] after =
        GAS.withThreads(threads).roll(spec, Series.of(y), plan).predictions().variances();
    assertThat(Arrays.copyOf(after, kept + 1)).isEqualTo(Arrays.copyOf(before, kept + 1));
  }
}
