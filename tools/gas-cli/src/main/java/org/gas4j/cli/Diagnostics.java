package org.gas4j.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gas4j.report.internal.DiagnosticTests;

/** Diagnostic tests as JSON. */
final class Diagnostics {
  private Diagnostics() {}

  /** Returns the keys {@code pit} and {@code residuals}. */
  static Map<String, Object> toJson(DiagnosticTests tests) {
    Map<String, Object> pit = new LinkedHashMap<>();
    List<Object> independence = new ArrayList<>();
    for (DiagnosticTests.Entry entry : tests.pit()) {
      boolean listed = entry.key().equals("independence");
      if (listed) {
        independence.add(Json.test(entry.result()));
      }
      pit.put(entry.key(), listed ? independence : Json.test(entry.result()));
    }
    Map<String, Object> residuals = Json.object("lags", tests.lags());
    tests.residuals().forEach(entry -> residuals.put(entry.key(), Json.test(entry.result())));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("pit", pit.isEmpty() ? null : pit);
    json.put("residuals", residuals);
    return json;
  }
}
