package org.gas4j.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gas4j.api.Support;

/** A law as weighted values in increasing order, found from its log density alone. */
abstract class Grid {
  /** A value and the probability that it stands for. */
  record Node(double y, double weight) {}

  static Grid of(DoubleUnaryOperator logDensity, Support support) {
    return support.isDiscrete()
        ? new IntegerGrid(logDensity, support)
        : new PanelGrid(logDensity, support);
  }

  abstract List<Node> nodes();

  /** Returns nodes that stand for the law up to and including y. */
  abstract Stream<Node> upTo(double y);

  abstract double quantile(double level);

  final double expect(DoubleUnaryOperator function) {
    return sum(nodes().stream(), function);
  }

  final double cdf(double y) {
    return sum(upTo(y), value -> 1);
  }

  /**
   * Returns whether the outermost nodes add nothing to an expectation, so that it has converged.
   */
  final boolean settles(DoubleUnaryOperator function, Support support) {
    Stream<Node> ends =
        Stream.of(nodes().get(0), nodes().get(nodes().size() - 1))
            .filter(node -> node.y() > support.lower() && node.y() < support.upper());
    return sum(ends, function) < 1e-11 * expect(function);
  }

  static double sum(Stream<Node> nodes, DoubleUnaryOperator function) {
    return nodes.mapToDouble(node -> node.weight() * function.applyAsDouble(node.y())).sum();
  }

  /** Returns where a function with one peak is greatest; it may be NaN or −∞ away from it. */
  static double peak(DoubleUnaryOperator function) {
    List<Double> scan = new ArrayList<>(List.of(0.0));
    for (int power = -400; power <= 400; power++) {
      scan.add(Math.pow(1.1, power));
      scan.add(0, -Math.pow(1.1, power));
    }
    int best = 1;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < scan.size() - 1; i++) {
      double value = function.applyAsDouble(scan.get(i));
      if (value > highest) {
        highest = value;
        best = i;
      }
    }
    assertTrue(Double.isFinite(highest), "the log density must have a finite peak, got " + highest);
    double centre = scan.get(best);
    for (double step = (scan.get(best + 1) - scan.get(best - 1)) / 2;
        step > Math.ulp(centre) && step > 1e-30;
        step /= 2) {
      for (double x : new double[] {centre - step, centre + step}) {
        double value = function.applyAsDouble(x);
        if (value > highest) {
          highest = value;
          centre = x;
        }
      }
    }
    return centre;
  }
}
