package org.gas4j.dist.univariate;

import java.util.random.RandomGenerator;

/** A law of Z that is symmetric about zero and has no free scale. Every z below is at least 0. */
interface Symmetric {
  /** Returns P(Z > z). */
  double tail(double z);

  /** Returns the z whose tail is a probability of at most a half. */
  double inverseTail(double probability);

  /** Returns E[Z; Z > z], which may be infinite. */
  double meanBeyond(double z);

  /** Returns E[Z; 0 &lt; Z &lt; z]. */
  double meanWithin(double z);

  /** Returns E|Z|^order for an order from 1 to 4, which may be infinite. */
  double absoluteMoment(int order);

  /** Draws |Z|. */
  double magnitude(RandomGenerator random);
}
