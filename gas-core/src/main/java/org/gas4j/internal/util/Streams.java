package org.gas4j.internal.util;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Seeded random streams, one for each block of work, so that threads cannot change a result. */
public final class Streams {
  /** The seed where the user gives none. */
  public static final long DEFAULT_SEED = 1;

  private Streams() {}

  public static RandomGenerator of(long seed, long block) {
    SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).next() ^ new SplitMix64(~block).next());
    return new XoShiRo256PlusPlus(mixer.next(), mixer.next(), mixer.next(), mixer.next())::next;
  }
}
