package org.gas4j.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.gas4j.api.ScalarLink;
import org.gas4j.api.Support;

/**
 * Gauss–Legendre panels for a continuous law, on an axis x that maps the whole line onto the
 * support. They meet at the peak, where a two-piece law has its kink, and widen geometrically to
 * follow heavy tails.
 */
final class PanelGrid extends Grid {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
  private static final double SPACING = 0.25;
  private static final int MOST_PANELS_A_SIDE = 320;
  private static final int INNER_PANELS_A_SIDE = 8;
  private static final int MOST_SPLITS = 12;

  private record Panel(double from, double to, List<Node> nodes, double mass) {}

  private final DoubleUnaryOperator logDensity;
  private final Support support;
  private final ScalarLink axis;

  /** −1 where the axis maps onto the mirror image of a support that has only an upper end. */
  private final double sign;

  private final List<Panel> panels = new ArrayList<>();
  private final List<Node> nodes;

  PanelGrid(DoubleUnaryOperator logDensity, Support support) {
    this.logDensity = logDensity;
    this.support = support;
    boolean hasLower = Double.isFinite(support.lower());
    boolean hasUpper = Double.isFinite(support.upper());
    sign = hasUpper && !hasLower ? -1 : 1;
    if (hasLower) {
      axis =
          hasUpper
              ? ScalarLink.logistic(support.lower(), support.upper())
              : ScalarLink.exp(support.lower());
    } else {
      axis = hasUpper ? ScalarLink.exp(-support.upper()) : ScalarLink.identity();
    }
    double peak = peak(this::logHeight);
    List<Double> edges = new ArrayList<>(List.of(peak));
    edges.addAll(edges(peak, -1));
    edges.addAll(edges(peak, 1));
    edges.sort(null);
    for (int i = 1; i < edges.size(); i++) {
      add(panel(edges.get(i - 1), edges.get(i)), MOST_SPLITS);
    }
    nodes = panels.stream().flatMap(panel -> panel.nodes.stream()).toList();
  }

  private double value(double x) {
    return sign * axis.map(sign * x);
  }

  /** Returns the log density of x. */
  private double logHeight(double x) {
    double y = value(x);
    return y > support.lower() && y < support.upper()
        ? logDensity.applyAsDouble(y) + Math.log(axis.derivative(sign * x))
        : Double.NEGATIVE_INFINITY;
  }

  private List<Double> edges(double peak, int direction) {
    double top = logHeight(peak);
    double width = 0x1p60;
    while (!(logHeight(peak + direction * width) > top - 1)) {
      width /= 2;
    }
    List<Double> edges = new ArrayList<>();
    // A score may be singular at the peak even where the density is easy to integrate.
    for (int i = 1; i <= INNER_PANELS_A_SIDE; i++) {
      edges.add(peak + direction * width * SPACING / Math.pow(4, i));
    }
    for (int i = 1; i <= MOST_PANELS_A_SIDE; i++) {
      double edge = peak + direction * width * Math.sinh(i * SPACING);
      edges.add(edge);
      // Go on until even a fourth moment gains nothing.
      if (!(logHeight(edge) - top + 5 * i * SPACING > -80)) {
        break;
      }
    }
    return edges;
  }

  private void add(Panel whole, int splits) {
    double middle = (whole.from + whole.to) / 2;
    Panel first = panel(whole.from, middle);
    Panel second = panel(middle, whole.to);
    if (splits > 0 && Math.abs(first.mass + second.mass - whole.mass) > 1e-11) {
      add(first, splits - 1);
      add(second, splits - 1);
    } else {
      panels.add(whole);
    }
  }

  private Panel panel(double from, double to) {
    List<Node> inside = new ArrayList<>();
    double half = (to - from) / 2;
    for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
      double x = from + half * (1 + RULE.getPoint(i));
      double weight = half * RULE.getWeight(i) * Math.exp(logHeight(x));
      if (weight != 0) {
        inside.add(new Node(value(x), weight));
      }
    }
    return new Panel(from, to, inside, sum(inside.stream(), y -> 1));
  }

  @Override
  List<Node> nodes() {
    return nodes;
  }

  @Override
  Stream<Node> upTo(double y) {
    double end = sign * axis.unmap(sign * y);
    return panels.stream()
        .filter(panel -> panel.from < end)
        .flatMap(panel -> (panel.to <= end ? panel : panel(panel.from, end)).nodes.stream());
  }

  @Override
  double quantile(double level) {
    double rest = level;
    int index = 0;
    while (index < panels.size() - 1 && rest > panels.get(index).mass) {
      rest -= panels.get(index++).mass;
    }
    double from = panels.get(index).from;
    double low = from;
    double high = panels.get(index).to;
    for (int i = 0; i < 45; i++) {
      double middle = (low + high) / 2;
      if (panel(from, middle).mass < rest) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return value(high);
  }
}
