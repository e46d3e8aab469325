package org.gas4j.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.gas4j.Gas;
import org.gas4j.Series;
import org.junit.jupiter.api.Test;

/** A small seeded part of the simulation study. */
class StudyTest {
  private final Gas gas = Gas.create();
  private final List<Cell> cells = new Study(gas).cells();

  @Test
  void everyCellReachesTheTruthsLikelihood() {
    assertThat(cells).hasSize(3 * (gas.plugins().laws().size() + 8));
    assertThat(cells)
        .allSatisfy(cell -> assertThat(cell.run(gas, 2).reached()).as(cell.name()).isEqualTo(2));
  }

  @Test
  void aMinorPeakOnTheFirstLagIsPassedOver() {
    Cell cell =
        cells.stream()
            .filter(candidate -> candidate.name().endsWith("lags 1 and 12 identity"))
            .findFirst()
            .orElseThrow();
    for (int replication : new int[] {117, 904, 1641}) {
      Series data = cell.draw(replication);
      assertThat(gas.fit(cell.spec(), data).logLikelihood())
          .isGreaterThan(cell.truth().filter(data).logLikelihood());
    }
  }

  @Test
  void intervalsCoverForSmoothAndKinkedLaws() {
    assertThat(
            cells.stream()
                .filter(cell -> cell.name().matches("`(sstd|poi|ald)` identity"))
                .map(cell -> cell.run(gas, 200)))
        .hasSize(3)
        .allMatch(Cell.Result::isInside);
  }
}
