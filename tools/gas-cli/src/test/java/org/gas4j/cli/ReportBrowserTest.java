package org.gas4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gas4j.cli.Run.GIVEN;
import static org.gas4j.cli.Run.gas;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens each kind of report in Chromium. With -Dgas.screenshots=FOLDER it keeps their pictures. */
class ReportBrowserTest {
  private static final String HOSTILE = "</script><img src=x onerror=hacked=1><!--{a|b}{{data}}&'";
  private static final String PAIRS = " --dist mvt --vary scale,correlation";

  @TempDir static Path folder;
  private static Browser browser;
  private static Path returns;
  private static Path three;

  @BeforeAll
  static void start() throws Exception {
    browser =
        new Browser(folder.resolve("profile"), Files.createDirectory(folder.resolve("saved")));
    returns = dated("returns.csv", Run.SAMPLE, "y");
    String draws =
        gas("simulate --length 500 --dist mvt --target 0,0,0,1,2,1,0.5,0.2,-0.3,8"
                + " --a 0,0,0,.05,.05,.05,.03,.03,.03,0 --b 0,0,0,.95,.95,.95,.97,.97,.97,0")
            .done()
            .out();
    three = dated("three.csv", draws, "y1", "y2", "y3");
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  /** Writes some columns under daily dates from 2020, with two rows missing. */
  private static Path dated(String name, String csv, String... columns) throws IOException {
    List<double[]> values = Stream.of(columns).map(column -> Run.column(csv, column)).toList();
    StringBuilder text = new StringBuilder("date," + String.join(",", columns));
    for (int row = 0; row < values.get(0).length; row++) {
      text.append('\n').append(LocalDate.of(2020, 1, 1).plusDays(row));
      for (double[] column : values) {
        text.append(',').append(row == 20 || row == 22 ? "NA" : column[row]);
      }
    }
    return Files.writeString(folder.resolve(name), text + "\n");
  }

  /**
   * Runs a command, reads its report to the end as a person would, and returns the charts' titles.
   */
  private static List<String> read(String name, String line, Object... more) throws Exception {
    Path page = folder.resolve(name + ".html");
    gas(line, Stream.concat(Stream.of(more), Stream.of("--report", page)).toArray()).done();
    browser.open(page);
    List<String> titles = new ArrayList<>();
    try (InputStream script = ReportBrowserTest.class.getResourceAsStream("/read-report.js")) {
      for (JsonNode chart : browser.evaluate(new String(script.readAllBytes(), UTF_8))) {
        assertThat(chart.get("colouredPixels").asInt()).as("%s", chart).isGreaterThan(100);
        assertThat(chart.get("tooltip").asText())
            .as("%s", chart)
            .containsPattern("\\d")
            .doesNotContain("NaN", "undefined");
        titles.add(chart.get("title").asText());
      }
    }
    assertThat(browser.errors).isEmpty();
    assertThat(browser.requests)
        .filteredOn(url -> !url.startsWith("data:"))
        .containsExactly(page.toUri().toString());
    assertThat(browser.evaluate("document.querySelectorAll('td').length").asInt()).isPositive();
    String pictures = System.getProperty("gas.screenshots");
    if (pictures != null) {
      browser.screenshot(Path.of(pictures, name + ".png"));
    }
    return titles;
  }

  private static String text() throws Exception {
    return browser.evaluate("document.querySelector('main').innerText").asText();
  }

  @Test
  void demo() throws Exception {
    assertThat(read("demo", "demo"))
        .contains("PIT histogram", "Forecast of y", "Cumulative log-score difference: y");
  }

  @Test
  void fit() throws Exception {
    assertThat(read("fit", "fit --dist std", returns))
        .containsExactly(
            "y and its quantiles, one step ahead",
            "Parameter scale (squared scale)",
            "Conditional standard deviation of y",
            "PIT histogram",
            "QQ plot of the normalised PIT",
            "Autocorrelation of the residuals",
            "Autocorrelation of the squared residuals");
    assertThat(text()).contains("b.scale", "confidence bands, from", "2020-01-01 to 2021-08-22");
  }

  @Test
  void multivariateFitAndForecast() throws Exception {
    assertThat(read("multivariate", "fit --weights 0.5,0.3,0.2" + PAIRS, three))
        .contains(
            "Correlations",
            "Mean correlation over time",
            "Correlation of y2 and y3",
            "portfolio and its quantiles, one step ahead");
    assertThat(read("multivariate-forecast", "forecast" + PAIRS, three))
        .contains("Forecast of y1", "Forecast of y3", "Correlation at step 1");
  }

  @Test
  void filterOfCounts() throws Exception {
    String given = " --dist poi --target 3 --a 0.05 --b 0.9";
    Path counts = dated("counts.csv", gas("simulate --length 200" + given).done().out(), "y");
    assertThat(read("filter", "filter" + given, counts)).contains("PIT histogram");
    assertThat(text()).contains("no confidence bands: the coefficients are given", "Randomised");
  }

  @Test
  void forecast() throws Exception {
    assertThat(read("forecast", "forecast --horizon 12" + GIVEN, returns))
        .containsExactly("Forecast of y");
    assertThat(read("forecast-alone", "forecast" + GIVEN)).containsExactly("Forecast of y");
  }

  @Test
  void longSimulation() throws Exception {
    assertThat(
            read(
                "simulate",
                "simulate --length 100000" + GIVEN,
                "--out",
                folder.resolve("long.csv")))
        .hasSize(3);
    assertThat(text()).contains("of 100,000 rows");
  }

  @Test
  void rollBacktestAndCompare() throws Exception {
    Path first = folder.resolve("gas.csv");
    Path second = folder.resolve("garch.csv");
    String roll = "roll --dist std --test-length 300 --refit-every 60";
    assertThat(read("roll", roll, returns, "--out", first)).contains("Coefficient b.scale");
    gas(roll + " --dynamics garch", returns, "--out", second).done();

    int hits =
        gas("backtest --json --levels 0.05", first)
            .done()
            .object()
            .at("/valueAtRisk/0/hits")
            .asInt();
    assertThat(read("backtest", "backtest", first))
        .contains("5% value at risk of y: " + hits + " hits, 15 expected");

    Path slumps =
        Files.writeString(
            folder.resolve("slumps.csv"),
            "date,slump\n2020-12-01,0\n2021-01-01,1\n2021-02-01,1\n2021-03-01,0\n");
    assertThat(read("compare", "compare", first, second, "--shade", slumps))
        .containsExactly("Cumulative log-score difference: y");
    assertThat(text()).contains("negative favours gas.csv").doesNotContain("Nothing is shaded");
  }

  @Test
  void aHostileNameStaysTextInThePageAndInSavedPictures() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("hostile.csv"),
            Files.readString(three).replaceFirst("y1", HOSTILE).replaceFirst("y2", "__proto__"));
    assertThat(read("hostile", "fit --dynamics dcc", file))
        .contains(HOSTILE + " and its quantiles, one step ahead");
    assertThat(text()).contains(HOSTILE);
    assertThat(browser.evaluate("'hacked' in window || document.images.length > 0").asBoolean())
        .isFalse();

    var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(save("svg").toFile());
    assertThat(svg.getDocumentElement().getTextContent()).contains(HOSTILE);
    assertThat(svg.getElementsByTagName("path").getLength()).isGreaterThan(3);
    BufferedImage png = ImageIO.read(save("png").toFile());
    assertThat(png.getWidth()).isGreaterThan(3000);
    assertThat(png.getRGB(0, 0)).isEqualTo(0xffffffff);
    assertThat(browser.errors).isEmpty();
  }

  private static Path save(String format) throws Exception {
    browser.evaluate("document.querySelector('button[name=" + format + "]').click()");
    Path file = folder.resolve("saved/correlations." + format);
    for (int tries = 0; tries < 600 && !(Files.exists(file) && Files.size(file) > 0); tries++) {
      Thread.sleep(100);
    }
    return file;
  }
}
