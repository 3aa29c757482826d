package org.idae.internal.mpfr;

import java.util.function.Function;
import org.idae.internal.api.Interruption;

/**
 * How to get a parameter m of at most about 1/2, at any precision, from the exact value that the
 * caller gave. A large argument needs the periods to more bits than the backend has.
 *
 * @param parameter gives m, or zero if it underflows
 * @param logParameter gives ln m
 */
record Definition(
    Function<MpfrBackend, BigFloat> parameter, Function<MpfrBackend, BigFloat> logParameter) {

  static Definition byParameter(Function<MpfrBackend, BigFloat> parameter) {
    return new Definition(parameter, work -> Exponential.log(parameter.apply(work)));
  }

  static Definition byLogParameter(BigFloat logM) {
    return new Definition(work -> Exponential.exp(logM.atLeast(work)), logM::atLeast);
  }

  /** For K′/K ≥ 1. */
  static Definition byPeriodRatio(Function<MpfrBackend, BigFloat> ratio) {
    Function<MpfrBackend, BigFloat> logParameter = work -> logParameterOf(ratio.apply(work));
    return new Definition(
        work -> Exponential.exp(logParameter.apply(work.wider(Exponential.MAX_ARGUMENT_BITS))),
        logParameter);
  }

  /** m = θ₂⁴/θ₃⁴ = 16 q (Σ qⁿ⁽ⁿ⁺¹⁾/(1 + 2 Σ qⁿⁿ))⁴ (DLMF 22.2.2). */
  private static BigFloat logParameterOf(BigFloat ratio) {
    MpfrBackend work = ratio.backend();
    BigFloat logNome = ratio.times(work.pi()).negate();
    BigFloat nome = Exponential.exp(logNome);
    BigFloat theta2 = work.of(1);
    BigFloat theta3 = work.of(1);
    BigFloat power = nome;
    for (BigFloat term = nome; !term.isNegligible(); term = term.times(power)) {
      Interruption.check();
      theta3 = theta3.plus(term.scaled(1));
      term = term.times(power);
      theta2 = theta2.plus(term);
      power = power.times(nome);
    }
    return logNome.plus(Exponential.log(theta2.over(theta3).scaled(1)).scaled(2));
  }
}
