package org.gas4j.dist.multivariate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CorrelationsTest {
  private final Correlations link = new Correlations();

  @Test
  void threeAnglesFollowTheSphericalLawOfCosines() {
    double[] natural = new double[4];
    link.map(new double[] {9, 0.7, 1.9, 1.1}, natural, 1, 3);
    double third = Math.cos(0.7) * Math.cos(1.9) + Math.sin(0.7) * Math.sin(1.9) * Math.cos(1.1);
    assertThat(natural)
        .containsExactly(new double[] {0, Math.cos(0.7), Math.cos(1.9), third}, within(1e-15));
  }

  @Test
  void unmapsWhatItMapped() {
    for (int n = 2; n <= 12; n++) {
      double[] angles = new Random(n).doubles(Correlations.pairs(n), 0.7, 2.4).toArray();
      double[] natural = new double[angles.length];
      double[] back = new double[angles.length];
      link.map(angles, natural, 0, angles.length);
      link.unmap(natural, back, 0, angles.length);
      assertThat(back).containsExactly(angles, within(1e-10));
    }
  }

  @Test
  void refusesCorrelationsThatContradictOneAnother() {
    assertThatThrownBy(() -> link.unmap(new double[] {0.9, 0.9, -0.9}, new double[3], 0, 3))
        .hasMessageContaining("positive definite");
  }

  @Test
  void cotangentsAgreeWithTheJdkAtAnyAngle() {
    double[] angles = new Random(1).doubles(5_000, -7, 7).toArray();
    Cotangents fast = new Cotangents(angles.length);
    fast.set(angles, 0);
    double logProduct = 0;
    for (int k = 0; k < angles.length; k++) {
      assertThat(fast.cosecant[k] * Math.sin(angles[k])).isCloseTo(1, within(4e-15));
      assertThat(fast.cotangent[k] * Math.tan(angles[k])).isCloseTo(1, within(4e-15));
      logProduct -= Math.log(Math.abs(Math.sin(angles[k])));
    }
    assertThat(fast.logProduct).isCloseTo(logProduct, within(1e-9));
  }
}
