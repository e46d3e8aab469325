package org.gas4j.report;

import java.util.List;
import org.gas4j.Bands;
import org.gas4j.Estimate;
import org.gas4j.Fit;
import org.gas4j.api.InvalidInputException;
import org.gas4j.report.internal.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * The confidence bands of a path's parameters, with a sentence on them or on why there are none.
 */
record Confidence(@Nullable Bands bands, String remark) {
  private static final double LEVEL = 0.95;
  private static final int MOST_DRAWS = 500;
  private static final int FEWEST_DRAWS = 200;

  /** Filter steps of a four-parameter law that a page aims to spend; a few seconds' work. */
  private static final double STEPS = 2e7;

  private static final String MEANING = " show the uncertainty of the estimated coefficients.";

  static Confidence none(String reason) {
    return new Confidence(null, "There are no confidence bands: " + reason + ".");
  }

  static Confidence of(Bands bands) {
    return new Confidence(bands, "The pointwise confidence bands" + MEANING);
  }

  static Confidence of(Estimate estimate, Settings settings) {
    if (!(estimate instanceof Fit fit)) {
      return none("they are computed for score-driven models only");
    }
    double stepsEach = fit.data().length() * Math.max(1, fit.law().parameterNames().size() / 4.0);
    double affordable = STEPS / settings.sharers() / stepsEach;
    if (affordable < FEWEST_DRAWS / 4.0) {
      return none("they would take long for so much data; 'gas fit --bands 0.95' asks for them");
    }
    if (fit.coefficients().stream().allMatch(c -> Double.isNaN(c.standardError()))) {
      return none("they rest on standard errors, and this fit has none");
    }
    int draws = (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, affordable));
    try {
      return new Confidence(
          fit.bands(LEVEL, draws, settings.seed()),
          "The pointwise confidence bands, from " + draws + " draws," + MEANING);
    } catch (InvalidInputException e) {
      return none(String.valueOf(e.getMessage()));
    }
  }

  List<String> warnings() {
    return bands == null ? List.of() : bands.warnings();
  }

  String label() {
    return bands == null ? "" : TextTable.percent(bands.level()) + " confidence band";
  }

  /** Adds a parameter's band to a chart, if there is one. */
  Chart draw(Chart chart, String parameter, Rows rows) {
    return bands == null
        ? chart
        : chart.band(
            Chart.Ink.MODEL,
            label(),
            rows.pick(bands.lower(parameter)),
            rows.pick(bands.upper(parameter)));
  }
}
