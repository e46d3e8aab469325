package org.gas4j.dist.univariate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.Stream;
import org.gas4j.api.Moments;
import org.gas4j.api.UnivariateDistribution;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds the laws to figures from a separate implementation whose derivatives are all numerical. */
class ReferenceTest {
  private static final double TIGHT = 1e-6;
  private static final double INTEGRATED = 1e-4;

  @TestFactory
  Stream<DynamicTest> matchesTheReference() throws IOException {
    return Laws.cases("/distributions.json").stream()
        .map(
            figures ->
                dynamicTest(
                    figures.get("distribution") + " " + figures.get("parameters"),
                    () -> check(figures)));
  }

  private static void check(JsonNode figures) {
    UnivariateDistribution law = Laws.named(figures.get("distribution").asText());
    double[] theta = Laws.theta(law, figures);
    for (int t = 0; t < figures.get("y").size(); t++) {
      double y = figures.get("y").get(t).asDouble();
      close(
          figures.get("logDensity").get(t), law.logDensity(y, theta), TIGHT, "log density at " + y);
      close(figures.get("cdf").get(t), law.cdf(y, theta), TIGHT, "cdf at " + y);
      for (int i = 0; i < theta.length; i++) {
        close(
            figures.get("score").get(t).get(i),
            law.score(y, theta)[i],
            TIGHT,
            "score " + i + " at " + y);
      }
    }
    for (int t = 0; t < figures.get("levels").size(); t++) {
      double level = figures.get("levels").get(t).asDouble();
      close(figures.get("quantile").get(t), law.quantile(level, theta), TIGHT, "quantile " + level);
      close(
          figures.get("shortfall").get(t),
          law.shortfall(level, theta),
          TIGHT,
          "shortfall " + level);
    }
    double[][] information = law.information(theta);
    for (int i = 0; i < theta.length; i++) {
      for (int j = 0; j < theta.length; j++) {
        close(
            figures.get("information").get(i).get(j),
            information[i][j],
            INTEGRATED,
            "information " + i + "," + j);
      }
    }
    Moments moments = law.moments(theta);
    close(figures.get("mean"), moments.mean(), INTEGRATED, "mean");
    close(figures.get("variance"), moments.variance(), INTEGRATED, "variance");
    close(figures.get("skewness"), moments.skewness(), INTEGRATED, "skewness");
    close(figures.get("kurtosis"), moments.kurtosis(), INTEGRATED, "kurtosis");
  }

  private static void close(JsonNode figure, double actual, double tolerance, String what) {
    double expected = figure.asDouble();
    assertEquals(expected, actual, tolerance * Math.max(1, Math.abs(expected)), what);
  }
}
