package org.gas4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gas4j.BadInputTest.refuses;
import static org.gas4j.Fixtures.GAS;
import static org.gas4j.Fixtures.of;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpdateTest {
  @Test
  void onlineFilterIsTheBatchFilter() {
    Model model =
        GAS.model(
            Spec.of("sstd")
                .scoreLags(1, 3)
                .arLags(1, 5)
                .leverage(true)
                .regressors("scale", "x")
                .jointRegression(true),
            GivenCoefficients.ofKappa(of(0, 0, 0, -2), of(0, 0.05, 0, 0), of(0, 0.7, 0, 0))
                .with("a.scale.3", 0.02)
                .with("b.scale.5", 0.2)
                .with("leverage.scale", 0.02)
                .with("beta.scale[x]", 0.1));
    double[] x = new Random(1).doubles(50).toArray();
    double[] y = model.simulate(50, 1, Map.of("x", x)).series().column(0);
    y[20] = Double.NaN;
    Filtered batch = model.filter(Series.of(y).withRegressor("x", x));
    OnlineFilter filter = model.start().online();
    for (int t = 0; t < y.length; t++) {
      assertThat(filter.next(x[t]).parameters()).isEqualTo(batch.predictions().get(t).parameters());
      assertThat((Double) filter.update(y[t], x[t]))
          .isEqualTo((Double) batch.predictions().logScores()[t]);
      filter = t == 30 ? FilterState.of(model, filter.state().memory(), 31).online() : filter;
    }
    OnlineFilter last = filter;
    refuses(() -> last.update(1), "row 51", "x");
    refuses(() -> last.update(Double.POSITIVE_INFINITY, 1), "row 51", "Infinity");
    assertThat(filter.state().memory()).isEqualTo(batch.state().memory());
  }

  private static Series timed(String times) {
    List<String> labels = List.of(times.split(";"));
    return Series.of(new double[labels.size()]).withTimes(Times.of(labels));
  }

  @ParameterizedTest
  @CsvSource({
    "9, 8;9;10;11, 2",
    "9, 7;8, 0",
    "9, 8.5;10, 1",
    "2024-03-02, 2024-03-01;2024-03-04, 1",
    "2024-03-02, 2024-03-02 00:00;2024-03-02 09:30, 1",
    "2024Q1, 2023Q4;2024Q2, 1",
    "tue, mon;tue;wed, 1"
  })
  void seenRowsAreNotCountedTwice(String last, String times, int fresh) {
    Filtered updated = Fixtures.returns().start().withLastTime(last).update(timed(times));
    assertThat(updated.state().rows()).isEqualTo(fresh);
    assertThat(updated.state().lastTime())
        .contains(fresh == 0 ? last : times.replaceAll(".*;", ""));
  }

  @Test
  void timesThatCannotBePlacedAreRefused() {
    FilterState state = Fixtures.returns().start().withLastTime("2024-03-02");
    refuses(() -> state.update(timed("1;2")), "row 1", "2024-03-02");
    refuses(() -> state.update(timed("2024-03-05;2024-03-01")), "row 2", "time order");
    assertThat(state.update(Series.of(1, 2)).state().rows()).isEqualTo(2);
  }
}
