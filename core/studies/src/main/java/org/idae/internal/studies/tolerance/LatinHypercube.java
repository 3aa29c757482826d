package org.idae.internal.studies.tolerance;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;

/**
 * Normal deviations, one from each of as many equally likely strata as there are samples, in an
 * order of its own for each input. Few of them cover a distribution more evenly than plain draws.
 */
final class LatinHypercube {
  private final RandomGenerator random;
  private final NormalDistribution normal;
  private final int[][] strata;

  LatinHypercube(int inputs, int samples, RandomGenerator random) {
    this.random = random;
    this.normal = new NormalDistribution(random, 0, 1);
    this.strata = new int[inputs][];
    for (int i = 0; i < inputs; i++) {
      strata[i] = MathArrays.natural(samples);
      MathArrays.shuffle(strata[i], random);
    }
  }

  double deviation(int input, int sample) {
    return normal.inverseCumulativeProbability(
        (strata[input][sample] + random.nextDouble()) / strata[input].length);
  }
}
