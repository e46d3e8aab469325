package org.gas4j.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gas4j.Series;
import org.junit.jupiter.api.Test;

class BareLoopTest {
  @Test
  void doesTheSameWorkAsTheFilter() {
    Series data = Workloads.returns().simulate(500, 1).series();
    assertThat(
            BareLoop.logLikelihood(data.column(0), 0.03, 1.05, 7, 0.01 * Math.log(2), 0.03, 0.99))
        .isCloseTo(Workloads.returns().filter(data).logLikelihood(), within(1e-9));
  }
}
