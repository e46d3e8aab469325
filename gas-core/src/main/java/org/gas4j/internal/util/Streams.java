package org.gas4j.internal.util;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Seeded random streams, one for each block of work, so that threads cannot change a result. */
public final class Streams {
  /** The seed where the user gives none. */
  public static final long DEFAULT_SEED = 1;

  private Streams() {}

  public static RandomGenerator of(long seed, long block) {
    SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).next() ^ new SplitMix64(~block).next());
    return new Stream(
        new XoShiRo256PlusPlus(mixer.next(), mixer.next(), mixer.next(), mixer.next()));
  }

  /** Draws by the algorithms of Commons RNG, which unlike the JDK's do not vary with it. */
  private static final class Stream implements RandomGenerator {
    private final XoShiRo256PlusPlus bits;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final ZigguratSampler.Exponential exponential;

    Stream(XoShiRo256PlusPlus bits) {
      this.bits = bits;
      normal = ZigguratSampler.NormalizedGaussian.of(bits);
      exponential = ZigguratSampler.Exponential.of(bits);
    }

    @Override
    public long nextLong() {
      return bits.next();
    }

    @Override
    public double nextDouble() {
      return bits.nextDouble();
    }

    @Override
    public double nextGaussian() {
      return normal.sample();
    }

    @Override
    public double nextExponential() {
      return exponential.sample();
    }
  }
}
