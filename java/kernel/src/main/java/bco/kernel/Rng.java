package bco.kernel;

import java.util.Arrays;

/**
 * The xoshiro256++ generator of Blackman and Vigna. The generator and its sampling live here, not
 * in the JDK, so that a seed gives the same run on every Java release. For one thread only.
 */
public final class Rng {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private long s0;
  private long s1;
  private long s2;
  private long s3;

  Rng(long s0, long s1, long s2, long s3) {
    this.s0 = s0;
    this.s1 = s1;
    this.s2 = s2;
    this.s3 = s3;
  }

  /** Returns one of a seed's independent streams; each rank takes the one with its own number. */
  public static Rng of(long seed, int stream) {
    long key = mix(mix(seed + GOLDEN_GAMMA) + stream);
    long[] state = new long[4];
    Arrays.setAll(state, word -> mix(key + (word + 1) * GOLDEN_GAMMA));
    return new Rng(state[0], state[1], state[2], state[3]);
  }

  /** Returns 64 random bits. */
  public long nextLong() {
    long result = Long.rotateLeft(s0 + s3, 23) + s0;
    long shifted = s1 << 17;
    s2 ^= s0;
    s3 ^= s1;
    s1 ^= s2;
    s0 ^= s3;
    s2 ^= shifted;
    s3 = Long.rotateLeft(s3, 45);
    return result;
  }

  /** Returns a value in [0, bound). The bound must be positive. */
  public int nextInt(int bound) {
    return (int) nextLong(bound);
  }

  /** Returns a value in [0, bound), each as likely to within 2^-64. The bound must be positive. */
  public long nextLong(long bound) {
    long bits = nextLong();
    // The high half of the unsigned product, which Java 17 has no method for.
    return Math.multiplyHigh(bits, bound) + ((bits >> 63) & bound);
  }

  /** Returns a value in [0, 1). */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  /** Puts the values in a uniformly random order. */
  public void shuffle(int[] values) {
    for (int last = values.length - 1; last > 0; last--) {
      int other = nextInt(last + 1);
      int value = values[last];
      values[last] = values[other];
      values[other] = value;
    }
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
