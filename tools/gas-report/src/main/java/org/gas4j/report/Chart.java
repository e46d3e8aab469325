package org.gas4j.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Layers of values over one horizontal axis, in the form that {@code charts.js} draws. */
final class Chart {
  /** How a layer's values are drawn. */
  enum Mark {
    LINE,
    /** A line with a dot at each value, if they are few. */
    LINKED,
    DASHES,
    DOTS,
    MARKERS,
    BARS
  }

  /** What a layer stands for, which sets its colour. */
  enum Ink {
    DATA,
    MODEL,
    ALARM,
    GUIDE,
    NEXT
  }

  private static final int DIGITS = 5;

  private final Map<String, Object> json = new LinkedHashMap<>();
  private final List<Map<String, Object>> layers = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** Starts a chart whose axis has these positions, in increasing order. */
  Chart(String title, double[] x) {
    json.put("title", title);
    json.put("x", x);
    json.put("layers", layers);
    json.put("notes", notes);
  }

  /** Starts a chart that is not over time, and so takes half the page's width. */
  static Chart small(String title, String across, String up, double[] x) {
    return new Chart(title, rounded(x)).set("small", true).set("across", across).set("up", up);
  }

  Chart set(String key, Object value) {
    json.put(key, value);
    return this;
  }

  Chart note(String note) {
    if (!note.isEmpty()) {
      notes.add(note);
    }
    return this;
  }

  Chart layer(Mark mark, Ink ink, String name, double[] y) {
    newLayer(mark.name(), ink, name).put("y", rounded(y));
    return this;
  }

  Chart band(Ink ink, String name, double[] lower, double[] upper) {
    Map<String, Object> layer = newLayer("band", ink, name);
    layer.put("lower", rounded(lower));
    layer.put("upper", rounded(upper));
    return this;
  }

  private Map<String, Object> newLayer(String mark, Ink ink, String name) {
    Map<String, Object> layer = new LinkedHashMap<>();
    layer.put("mark", mark.toLowerCase(Locale.ROOT));
    layer.put("ink", ink.name().toLowerCase(Locale.ROOT));
    layer.put("name", name);
    layers.add(layer);
    return layer;
  }

  Map<String, Object> toJson() {
    return json;
  }

  /** Keeps five digits, and more of values that differ only in their later ones. */
  static double[] rounded(double[] values) {
    DoubleSummaryStatistics range = range(values);
    double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    double shared = Math.log10(size / (range.getMax() - range.getMin()));
    int digits = DIGITS + (Double.isFinite(shared) ? (int) Math.max(0, shared) : 0);
    return Arrays.stream(values).map(value -> rounded(value, digits)).toArray();
  }

  private static double rounded(double value, int digits) {
    double places = digits - 1 - Math.floor(Math.log10(Math.abs(value)));
    if (!(Math.abs(places) < 300)) {
      return value;
    }
    double power = Math.pow(10, Math.abs(places));
    return places < 0 ? Math.rint(value / power) * power : Math.rint(value * power) / power;
  }

  static DoubleSummaryStatistics range(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
  }

  /** Returns whether values differ by more than rounding. */
  static boolean moves(double[] values) {
    DoubleSummaryStatistics range = range(values);
    return range.getMax() - range.getMin() > 1e-10 * Math.abs(range.getMax()) + Double.MIN_NORMAL;
  }

  static double[] constant(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }
}
