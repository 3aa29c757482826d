package org.idae.internal.mpfr;

import org.idae.internal.api.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * The smaller of a modulus and its complement, at one working precision. It computes what is asked
 * for once, on demand; threads that race compute the same value.
 */
final class SmallModulus {
  private final Definition definition;
  private final MpfrBackend work;
  private volatile @Nullable BigFloat parameter;
  private volatile @Nullable BigFloat periodRatio;
  private volatile @Nullable Landen landen;

  SmallModulus(Definition definition, MpfrBackend work) {
    this.definition = definition;
    this.work = work;
  }

  MpfrBackend work() {
    return work;
  }

  /** The same modulus with at least the given precision. */
  SmallModulus atLeast(MpfrBackend target) {
    return target.bits() <= work.bits() ? this : new SmallModulus(definition, target);
  }

  BigFloat parameter() {
    BigFloat value = parameter;
    if (value == null) {
      value = definition.parameter().apply(work).at(work);
      parameter = value;
    }
    return value;
  }

  BigFloat logParameter() {
    return definition.logParameter().apply(work).at(work);
  }

  Landen landen() {
    Landen value = landen;
    if (value == null) {
      value = new Landen(parameter());
      landen = value;
    }
    return value;
  }

  /** K′/K. */
  BigFloat periodRatio() {
    BigFloat value = periodRatio;
    if (value == null) {
      value = logNome().negate().over(work.pi());
      periodRatio = value;
    }
    return value;
  }

  private BigFloat logNome() {
    BigFloat m = parameter();
    if (m.isNegligible()) {
      return logParameter().minus(Constant.LN_2.at(work).scaled(2));
    }
    // Two Landen steps raise the nome to the fourth power, and turn m into (2λ)⁴.
    int steps = 0;
    BigFloat lambda = lambda(m);
    while (20 * lambda.magnitude() + 15 > -work.bits()) {
      Interruption.check();
      lambda = lambda(lambda.scaled(1).square().square());
      steps += 2;
    }
    // q = λ + 2λ⁵ + 15λ⁹ + 150λ¹³ + 1707λ¹⁷ + O(2¹⁵ λ²¹) (DLMF 19.5.5).
    BigFloat x = lambda.square().square();
    BigFloat series = x.times(1707).plus(150).times(x).plus(15).times(x).plus(2).times(x).plus(1);
    return Exponential.log(lambda.times(series)).scaled(-steps);
  }

  /** λ = (1 − √k′)/(2 (1 + √k′)), in a form that does not cancel. */
  private static BigFloat lambda(BigFloat m) {
    BigFloat complement = m.oneMinus().sqrt();
    return m.over(complement.plus(1).times(complement.sqrt().plus(1).square())).scaled(-1);
  }
}
