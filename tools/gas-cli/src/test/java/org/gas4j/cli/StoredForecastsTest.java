package org.gas4j.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gas4j.cli.Run.column;
import static org.gas4j.cli.Run.gas;

import java.net.URISyntaxException;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every released layout of forecasts has a file here, which is never changed. */
class StoredForecastsTest {
  /** The scores are the textbook Student-t and bivariate normal densities, evaluated in Python. */
  @ParameterizedTest
  @CsvSource({
    "forecasts-version-1.csv, 1.6463712599414428, 1.2965307182855097",
    "forecasts-version-1-multivariate.csv, 1.434700664514948, 1.6339861607660557"
  })
  void opensWithItsTimesAndLaws(String name, double first, double second)
      throws URISyntaxException {
    Path file = Path.of(getClass().getResource("/" + name).toURI());
    String scores = gas("backtest --out -", file).done().out();
    assertThat(column(scores, "time")).containsExactly(299, 300);
    assertThat(column(scores, "nls")).containsExactly(new double[] {first, second}, within(1e-12));
  }
}
