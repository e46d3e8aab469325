package org.gas4j.dist.multivariate;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.gas4j.api.MultivariateDistribution;
import org.gas4j.api.Parameter;
import org.gas4j.testkit.MultivariateDistributionContract;
import org.junit.jupiter.api.Nested;

class ContractTest {
  /** Tests a law at a seeded point in each dimension. */
  abstract static class Of extends MultivariateDistributionContract {
    private final MultivariateDistribution law;
    private final List<Integer> dimensions;

    Of(MultivariateDistribution law, Integer... dimensions) {
      this.law = law;
      this.dimensions = List.of(dimensions);
    }

    @Override
    protected MultivariateDistribution distribution() {
      return law;
    }

    @Override
    protected List<Integer> dimensions() {
      return dimensions;
    }

    @Override
    protected List<double[]> parameterPoints(int dimension) {
      Random random = new Random(dimension);
      return List.of(
          law.parameters().stream()
              .flatMapToDouble(group -> Arrays.stream(values(group, dimension, random)))
              .toArray());
    }

    private double[] values(Parameter group, int dimension, Random random) {
      int size = law.elements(group, Collections.nCopies(dimension, "y")).size();
      if (group.meaning().equals("degrees of freedom")) {
        return random.doubles(size, 8.4, 9.6).toArray();
      }
      double centre = group.label().equals("correlation") ? 1.4 : 0.3;
      double[] natural = new double[size];
      group
          .link()
          .map(random.doubles(size, centre - 0.6, centre + 0.6).toArray(), natural, 0, size);
      return natural;
    }
  }

  @Nested
  class OfNormal extends Of {
    OfNormal() {
      super(new MultivariateNormal(), 2, 4, 5, 10);
    }
  }

  @Nested
  class OfStudentT extends Of {
    OfStudentT() {
      super(new MultivariateStudentT(), 2, 3, 4, 7, 10);
    }
  }

  @Nested
  class OfDirichlet extends Of {
    OfDirichlet() {
      super(new Dirichlet(), 2, 3, 10);
    }
  }
}
