package org.gas4j.cli;

import java.util.List;
import java.util.Map;
import org.gas4j.backtest.RiskBacktest;
import org.gas4j.report.internal.RiskTables;

/** Backtests of value at risk, as text and as JSON. */
final class RiskFigures {
  private RiskFigures() {}

  static Map<String, Object> toJson(RiskBacktest test) {
    Map<String, Object> object = Json.object("level", test.level());
    object.put("observations", test.observations());
    object.put("hits", test.hits());
    object.put("kupiec", Json.test(test.kupiec()));
    object.put("christoffersen", Json.test(test.christoffersen()));
    object.put("dynamicQuantile", Json.test(test.dynamicQuantile()));
    object.put("actualOverExpected", test.actualOverExpected());
    object.put("meanExcess", test.meanExcess());
    object.put("maxExcess", test.maxExcess());
    object.put("quantileLoss", test.quantileLoss());
    object.put("fzLoss", test.fzLoss());
    object.put("trafficLight", RiskTables.zone(test));
    object.put("notes", test.notes());
    return object;
  }

  static String toText(List<RiskBacktest> tests) {
    StringBuilder text = new StringBuilder(RiskTables.table(tests).toString());
    RiskTables.remarks(tests).forEach(remark -> text.append('(').append(remark).append(")\n"));
    return text.toString();
  }
}
