package org.gas4j.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gas4j.api.Support;

/** Every integer of a discrete law that has more than negligible probability. */
final class IntegerGrid extends Grid {
  private static final double NEGLIGIBLE = 1e-24;
  private static final int MOST_A_SIDE = 2_000_000;

  /** A gap this long ends a tail; shorter ones may be part of the law. */
  private static final int QUIET_RUN = 10;

  /** How far to look for a second peak, as with extra zeros, while probability is missing. */
  private static final int FAR_RUN = 100_000;

  private final List<Node> nodes = new ArrayList<>();

  IntegerGrid(DoubleUnaryOperator logMass, Support support) {
    double mode =
        Math.rint(
            peak(
                x ->
                    support.contains(Math.rint(x))
                        ? logMass.applyAsDouble(Math.rint(x))
                        : Double.NaN));
    walk(logMass, support, mode, QUIET_RUN);
    if (expect(y -> 1) < 1 - 1e-9) {
      walk(logMass, support, mode, FAR_RUN);
    }
  }

  private void walk(DoubleUnaryOperator logMass, Support support, double mode, int patience) {
    nodes.clear();
    for (int sign = -1; sign <= 1; sign += 2) {
      int quiet = 0;
      for (int i = Math.max(sign, 0); quiet < patience && support.contains(mode + sign * i); i++) {
        assertTrue(i < MOST_A_SIDE, "the law is too wide to sum; choose a narrower point");
        double y = mode + sign * i + 0.0;
        double mass = Math.exp(logMass.applyAsDouble(y));
        quiet = mass > NEGLIGIBLE ? 0 : quiet + 1;
        if (mass != 0) {
          nodes.add(new Node(y, mass));
        }
      }
    }
    nodes.sort(Comparator.comparingDouble(Node::y));
  }

  @Override
  List<Node> nodes() {
    return nodes;
  }

  @Override
  Stream<Node> upTo(double y) {
    return nodes.stream().takeWhile(node -> node.y() <= y);
  }

  @Override
  double quantile(double level) {
    double sum = 0;
    for (Node node : nodes) {
      sum += node.weight();
      if (sum >= level) {
        return node.y();
      }
    }
    return nodes.get(nodes.size() - 1).y();
  }
}
