package org.gas4j.internal.numeric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A continuous law on adaptive Gauss–Legendre panels, laid from its peak outwards. */
final class ContinuousTabulation extends Tabulation {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);
  private static final int NODES = RULE.getNumberOfPoints();
  private static final double PANEL_ERROR = 1e-11;
  private static final double NEGLIGIBLE = 1e-14;
  private static final int MOST_PANELS = 4000;

  /** A stretch of the axis with the probability at each of its nodes. */
  private final class Panel {
    final double from;
    final double to;
    final double[] masses = new double[NODES];
    final double mass;

    Panel(double from, double to) {
      this.from = from;
      this.to = to;
      double sum = 0;
      for (int i = 0; i < NODES; i++) {
        masses[i] = Math.exp(axis.logMass(node(i))) * RULE.getWeight(i) * (to - from) / 2;
        sum += masses[i];
      }
      mass = sum;
    }

    double node(int index) {
      return (from + to + (to - from) * RULE.getPoint(index)) / 2;
    }

    double deficit(double y) {
      double sum = 0;
      for (int i = 0; i < NODES; i++) {
        sum += masses[i] * (y - axis.value(node(i)));
      }
      return sum;
    }
  }

  private final Axis axis;
  private final List<Panel> panels = new ArrayList<>();
  private final double[] edges;

  /** By edge: the probability below it. */
  private final double[] below;

  private final double[] values;
  private final double[] probabilities;
  private final double total;

  /** Lays panels of this width; with narrow ones it also looks far out for a second peak. */
  ContinuousTabulation(Axis axis, double width) {
    this.axis = axis;
    double leftTail = layOut(-1, width);
    double rightTail = layOut(1, width);
    Collections.sort(panels, (one, other) -> Double.compare(one.from, other.from));
    edges = new double[panels.size() + 1];
    below = new double[edges.length];
    values = new double[panels.size() * NODES];
    probabilities = new double[values.length];
    below[0] = leftTail;
    for (int p = 0; p < panels.size(); p++) {
      Panel panel = panels.get(p);
      edges[p] = panel.from;
      edges[p + 1] = panel.to;
      below[p + 1] = below[p] + panel.mass;
      for (int i = 0; i < NODES; i++) {
        values[p * NODES + i] = axis.value(panel.node(i));
        probabilities[p * NODES + i] = panel.masses[i];
      }
    }
    total = below[panels.size()] + rightTail;
  }

  /** Covers one side and returns the probability left beyond. */
  private double layOut(int sign, double width) {
    double end = sign * axis.end(sign);
    double tail = 1;
    for (double x = 0; x < end && (tail > NEGLIGIBLE || (width < 1 && x < 12)); ) {
      double next = Math.min(end, x + (x < 12 ? width : 2));
      refine(sign < 0 ? new Panel(-next, -x) : new Panel(x, next), 0);
      x = next;
      tail = axis.beyond(axis::logMass, sign * x);
    }
    return tail;
  }

  private void refine(Panel whole, int depth) {
    double middle = (whole.from + whole.to) / 2;
    Panel left = new Panel(whole.from, middle);
    Panel right = new Panel(middle, whole.to);
    if (Math.abs(left.mass + right.mass - whole.mass) > PANEL_ERROR
        && depth < 30
        && panels.size() < MOST_PANELS) {
      refine(left, depth + 1);
      refine(right, depth + 1);
    } else {
      panels.add(whole);
    }
  }

  @Override
  double[] values() {
    return values;
  }

  @Override
  double[] probabilities() {
    return probabilities;
  }

  @Override
  double total() {
    return total;
  }

  @Override
  double cdf(double y) {
    double x = axis.position(y);
    int panel = floor(edges, x);
    if (panel < 0 || panel >= panels.size()) {
      double tail =
          Math.min(axis.beyond(axis::logMass, x), panel < 0 ? below[0] : total - below[panel]);
      return panel < 0 ? tail : 1 - tail;
    }
    return Math.min(1, (below[panel] + new Panel(edges[panel], x).mass) / total);
  }

  @Override
  double quantile(double level) {
    double target = level * total;
    int panel = Math.max(0, Math.min(panels.size() - 1, floor(below, target)));
    double low = edges[panel];
    double high = edges[panel + 1];
    double x = (low + high) / 2;
    for (int i = 0; i < 60; i++) { // Newton's method, kept inside a shrinking bracket.
      double excess = below[panel] + new Panel(edges[panel], x).mass - target;
      double step = excess / Math.exp(axis.logMass(x));
      if (Math.abs(step) < 1e-9) {
        return axis.value(x - step);
      }
      low = excess < 0 ? x : low;
      high = excess < 0 ? high : x;
      x = x - step > low && x - step < high ? x - step : (low + high) / 2;
    }
    return axis.value(x);
  }

  @Override
  double deficit(double y) {
    double x = axis.position(y);
    int panel = Math.max(0, Math.min(panels.size() - 1, floor(edges, x)));
    double sum = tail(-1, 1, y) + new Panel(edges[panel], x).deficit(y);
    for (int i = 0; i < panel * NODES; i++) {
      sum += probabilities[i] * (y - values[i]);
    }
    return sum / total;
  }

  @Override
  double remainder(int order, double centre) {
    return tail(1, order, centre) + (order % 2 == 0 ? 1 : -1) * tail(-1, order, centre);
  }

  /**
   * Returns the part of E|Y − centre|^order beyond the panels on one side, infinite if it diverges.
   */
  private double tail(int sign, int order, double centre) {
    DoubleUnaryOperator logTerm =
        x -> axis.logMass(x) + order * Math.log(Math.abs(axis.value(x) - centre));
    double enough = NEGLIGIBLE * Math.pow(axis.value(1) - axis.value(-1), order);
    double end = sign * axis.end(sign);
    double x = Math.abs(edges[sign < 0 ? 0 : panels.size()]);
    double sum = 0;
    double rest = axis.beyond(logTerm, sign * x);
    while (x < end && rest > enough) {
      double next = Math.min(end, x + (end > 12 ? 2 : 0.1));
      for (int i = 0; i < NODES; i++) {
        double node = (x + next + (next - x) * RULE.getPoint(i)) / 2;
        sum += Math.exp(logTerm.applyAsDouble(sign * node)) * RULE.getWeight(i) * (next - x) / 2;
      }
      x = next;
      rest = axis.beyond(logTerm, sign * x);
    }
    return sum + rest;
  }
}
