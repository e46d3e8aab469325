package org.gas4j.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.gas4j.Predictive;
import org.gas4j.api.Moments;
import org.gas4j.report.internal.TextTable;

/** A univariate law evaluated at some points and levels. */
final class LawValues {
  private final Predictive law;
  private final double[] points;
  private final double[] levels;

  LawValues(Predictive law, double[] points, double[] levels) {
    this.law = law;
    this.points = points;
    this.levels = levels;
  }

  Map<String, Object> toJson() {
    Map<String, Object> object = Json.object("distribution", law.law().name());
    object.put("parameters", law.parameters());
    object.put("y", points);
    object.put("logDensity", Arrays.stream(points).map(law::logDensity).toArray());
    object.put("cdf", Arrays.stream(points).map(law::cdf).toArray());
    object.put("score", Arrays.stream(points).mapToObj(law::score).toList());
    object.put("information", law.information());
    object.put("levels", levels);
    object.put("quantile", Arrays.stream(levels).map(law::quantile).toArray());
    object.put("shortfall", Arrays.stream(levels).map(law::shortfall).toArray());
    Moments moments = law.moments();
    object.put("mean", moments.mean());
    object.put("variance", moments.variance());
    object.put("skewness", moments.skewness());
    object.put("kurtosis", moments.kurtosis());
    return object;
  }

  String toText() {
    Moments moments = law.moments();
    TextTable shape = new TextTable(List.of("mean", "variance", "skewness", "kurtosis"));
    shape.row().numbers(moments.mean(), moments.variance(), moments.skewness(), moments.kurtosis());
    TextTable tails = new TextTable(List.of("level", "quantile", "shortfall"));
    for (double level : levels) {
      tails.row().numbers(level, law.quantile(level), law.shortfall(level));
    }
    return parameters()
        + "\n"
        + shape
        + "\n"
        + tails
        + (points.length == 0 ? "" : "\n" + atPoints());
  }

  private TextTable parameters() {
    List<String> names = law.law().parameterNames();
    TextTable table = new TextTable(header("information", law.law().name(), "value"));
    double[][] information = law.information();
    for (int i = 0; i < names.size(); i++) {
      table.row().text(names.get(i)).numbers(law.parameterValues()[i]).numbers(information[i]);
    }
    return table;
  }

  private TextTable atPoints() {
    TextTable table = new TextTable(header("score", "y", "log density", "cdf"));
    for (double y : points) {
      table.row().numbers(y, law.logDensity(y), law.cdf(y)).numbers(law.score(y));
    }
    return table;
  }

  private List<String> header(String perParameter, String... first) {
    List<String> header = new ArrayList<>(List.of(first));
    law.law().parameterNames().forEach(name -> header.add(perParameter + "[" + name + "]"));
    return header;
  }
}
