package org.gas4j.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gas4j.Bands;
import org.gas4j.Fit;
import org.gas4j.Gas;
import org.gas4j.Series;
import org.gas4j.Spec;
import org.gas4j.api.InvalidInputException;
import org.gas4j.backtest.Baseline;
import org.gas4j.backtest.RiskBacktest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a page holds. The command's tests open such pages in a browser. */
class ReportTest {
  private static final Gas GAS = Gas.create();

  private static double[] noise(int length) {
    Random random = new Random(3);
    double[] values = new double[length];
    Arrays.setAll(values, t -> random.nextGaussian() * Math.exp(Math.sin(t / 60.0)));
    return values;
  }

  private static String html(Report report) {
    StringWriter out = new StringWriter();
    report.write(out);
    return out.toString();
  }

  private static List<JsonNode> data(Report report) throws IOException {
    String html = html(report);
    int start = html.indexOf("id=\"data\">") + "id=\"data\">".length();
    String lines = html.substring(start, html.indexOf("</script>", start));
    return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(lines).readAll();
  }

  private static JsonNode layer(List<JsonNode> data, String title, String name) {
    for (JsonNode chart : data.get(1).findValues("chart")) {
      for (JsonNode layer : chart.get("layers")) {
        if (chart.get("title").asText().contains(title)
            && layer.get("name").asText().equals(name)) {
          return layer;
        }
      }
    }
    throw new AssertionError("no " + name + " in " + title);
  }

  private static List<Double> numbers(JsonNode array) {
    List<Double> values = new ArrayList<>();
    array.forEach(value -> values.add(value.isNull() ? null : value.asDouble()));
    values.removeIf(value -> value == null);
    return values;
  }

  @Test
  void bandsFollowTheNormalLawsFormulas() throws IOException {
    Fit fit = GAS.fit(Spec.of("norm"), Series.of(noise(800)));
    Bands bands = fit.bands(0.9, 100, 1);
    List<JsonNode> data = data(Report.of("").withFit(fit, bands, null));
    double mean = fit.predictions().parameter("location")[400];
    double variance = fit.predictions().parameter("scale")[400];
    // 1.644854 is the normal law's 95% point; a page keeps five digits.
    assertThat(layer(data, "quantiles", "5% to 95%").at("/upper/400").asDouble())
        .isCloseTo(mean + 1.644854 * Math.sqrt(variance), withinPercentage(0.01));
    assertThat(layer(data, "standard deviation", "90% confidence band").at("/lower/400").asDouble())
        .isCloseTo(Math.sqrt(bands.lower("scale")[400]), withinPercentage(0.01));
  }

  @Test
  void thinningKeepsEverySpikeAndHit() throws IOException {
    double[] observed = noise(100_000);
    observed[54_321] = 77;
    observed[54_320] = Double.NaN;
    RiskBacktest test = RiskBacktest.of(observed, Chart.constant(observed.length, -4), 0.05);
    List<JsonNode> data = data(Report.of("").withBacktest(test, Series.of(observed)));
    assertThat(numbers(layer(data, "value at risk", "observed").get("y")))
        .hasSizeLessThan(25_000)
        .contains(77.0);
    assertThat(numbers(layer(data, "value at risk", "hit").get("y")))
        .hasSize((int) Arrays.stream(observed).filter(y -> y <= -4).count());
  }

  @Test
  void roundingKeepsSmallValuesAndSmallDifferences() {
    assertThat(Chart.rounded(new double[] {1.23456789e-9, 123456.789, 0}))
        .containsExactly(1.2346e-9, 123460, 0);
    assertThat(Chart.rounded(new double[] {1000000.125, 1000000.25}))
        .containsExactly(1000000.125, 1000000.25);
  }

  @Test
  void usersTextComesBackWholeAndIsNeverMarkup() throws IOException {
    String text = "</script><b>\"\\ {{library}} $1 \u2028\n é";
    Report report = Report.of(text).withWarnings(List.of(text));
    assertThat(data(report).get(0).get("title").asText()).isEqualTo(text);
    assertThat(data(report).get(0).at("/warnings/0").asText()).isEqualTo(text);
    assertThat(html(report).contains("</script><b>")).isFalse();
  }

  @Test
  void aBaselineSaysThatItHasNoBands() throws IOException {
    Report report = Report.of("").withFit(Baseline.garch(GAS, "std").fit(Series.of(noise(400))));
    assertThat(data(report).get(1).findValuesAsText("text"))
        .anyMatch(text -> text.contains("no confidence bands"));
  }

  @Test
  void aFileIsWrittenWholeOrNotAtAll(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("report.html");
    Report.of("first").write(file);
    String first = Files.readString(file);
    assertThat(first.contains("Apache ECharts") && first.endsWith("</html>\n")).isTrue();
    RiskBacktest test = RiskBacktest.of(noise(50), new double[50], 0.05);
    assertThatThrownBy(() -> Report.of("second").withBacktest(test, Series.of(1, 2)).write(file))
        .isInstanceOf(InvalidInputException.class);
    assertThat(Files.readString(file).equals(first)).isTrue();
    assertThat(folder.toFile().list()).containsExactly("report.html");
  }
}
