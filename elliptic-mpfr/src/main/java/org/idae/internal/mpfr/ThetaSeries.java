package org.idae.internal.mpfr;

import java.util.ArrayList;
import java.util.List;
import org.idae.api.elliptic.Complex;
import org.idae.internal.api.Interruption;

/**
 * The product ∏ (1 − pⁿ)(1 − pⁿy + p²ⁿ) for p ≤ exp(−π) and |y| up to about 1/√p.
 *
 * <p>By Jacobi's triple product (DLMF 20.5.9) it is Σ (−1)ⁿ p^(n(n+1)/2) Dₙ(y), where D₋₁ = −1, D₀
 * = 1 and Dₙ₊₁ = y Dₙ − Dₙ₋₁. The number of terms grows only like the root of the precision, and
 * Clenshaw's recurrence takes one product for each.
 */
final class ThetaSeries {
  /** Each has only the bits that its term can contribute. */
  private final List<BigFloat> coefficients = new ArrayList<>();

  ThetaSeries(BigFloat p) {
    MpfrBackend work = p.backend();
    BigFloat coefficient = work.of(1);
    BigFloat power = coefficient;
    coefficients.add(coefficient);
    for (int n = 1; p.signum() > 0; n++) {
      Interruption.check();
      // Term n is at most p^((n² − 1)/2) of term 1, which may lead the imaginary part.
      double idle = (n * (double) n - 1) / 2 * -p.magnitude();
      if (idle >= work.bits()) {
        break;
      }
      MpfrBackend tapered = work.wider(Math.min(0, MpfrBackend.SPARE_BITS - (int) idle));
      power = power.at(tapered).times(p.at(tapered));
      coefficient = coefficient.at(tapered).times(power).negate();
      coefficients.add(coefficient);
    }
  }

  BigFloat at(BigFloat y) {
    int last = coefficients.size() - 1;
    BigFloat sum = coefficients.get(last);
    BigFloat previous = sum.backend().of(0);
    for (int n = last - 1; n >= 0; n--) {
      Interruption.check();
      BigFloat next = coefficients.get(n).plus(y.at(sum.backend()).times(sum).minus(previous));
      previous = sum;
      sum = next;
    }
    return sum.plus(previous);
  }

  Complex at(Complex y) {
    int last = coefficients.size() - 1;
    Complex sum = Complex.of(coefficients.get(last));
    Complex previous = Complex.of(sum.im());
    for (int n = last - 1; n >= 0; n--) {
      Interruption.check();
      Complex next = Complex.of(coefficients.get(n)).plus(y.times(sum).minus(previous));
      previous = sum;
      sum = next;
    }
    return sum.plus(previous);
  }
}
