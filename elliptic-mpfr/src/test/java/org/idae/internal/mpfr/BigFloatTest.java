package org.idae.internal.mpfr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.junit.jupiter.api.Test;

/** Arithmetic and conversions, against BigDecimal and BigInteger. */
class BigFloatTest {
  private final EllipticBackend backend = new MpfrBackend();

  private static EllipticBackend withDigits(int digits) {
    return new MpfrBackend().withPrecision(digits, 0).orElseThrow();
  }

  @Property(seed = "1", tries = 200)
  void exactOperationsStayExact(
      @ForAll @IntRange(min = 2, max = 4000) int bits, @ForAll long seed) {
    Random random = new Random(seed);
    BigInteger a = new BigInteger(bits, random).setBit(0);
    BigInteger b = new BigInteger(bits, random).setBit(0).negate();
    EllipticBackend wide = withDigits(bits * 2 / 3 + 1);
    Real x = wide.of(new BigDecimal(a));
    Real y = wide.of(new BigDecimal(b));
    assertThat(x.plus(y).toDecimal(bits)).isEqualByComparingTo(new BigDecimal(a.add(b)));
    assertThat(x.times(y).toDecimal(bits)).isEqualByComparingTo(new BigDecimal(a.multiply(b)));
    assertThat(x.times(y).over(y)).isEqualTo(x).hasSameHashCodeAs(x);
    assertThat(y.square().sqrt()).isEqualTo(y.abs());
  }

  @Property(seed = "2", tries = 200)
  void aDecimalComesBackUnchanged(
      @ForAll @IntRange(min = 1, max = 400) int digits, @ForAll int exponent, @ForAll long seed) {
    BigDecimal value =
        new BigDecimal(new BigInteger(2000, new Random(seed)), exponent / 2)
            .round(new MathContext(digits));
    assertThat(withDigits(digits).of(value).toDecimal(digits)).isEqualTo(value);
  }

  @Property(seed = "3", tries = 500)
  void conversionsRoundLikeTheJdk(
      @ForAll long bits, @ForAll @IntRange(min = 1, max = 70) int digits) {
    double value = Double.longBitsToDouble(bits & ~(1L << 52));
    BigDecimal exact = new BigDecimal(value);
    assertThat(backend.of(value).toDecimal(digits))
        .isEqualByComparingTo(exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)));
    assertThat(backend.of(value).over(3).toDouble()).isCloseTo(value / 3, within(0.0));
  }

  @Test
  void tiesRoundToEven() {
    assertThat(backend.of(0.125).toDecimal(2)).isEqualTo("0.12");
    assertThat(backend.of(-0.375).toDecimal(2)).isEqualTo("-0.38");
    assertThat(backend.of(25_000_000_000L).toDecimal(1)).isEqualTo("2E+10");
    assertThat(backend.of(0.125).plus(backend.of(1e-50)).toDecimal(2)).isEqualTo("0.13");
    assertThat(backend.of(9.9999).toDecimal(3)).isEqualTo("10.0");
    assertThat(backend.of(Double.MIN_VALUE).over(2).toDouble()).isZero();
    assertThat(backend.of(Double.MIN_VALUE).times(3).over(2).toDouble()).isEqualTo(1e-323);
    assertThat(backend.of(-Double.MAX_VALUE).times(2).toDouble()).isInfinite().isNegative();
  }

  @Test
  void theRangeReachesFarBeyondDecimals() {
    // From mpmath.
    assertThat(backend.pi().times(-1_000_000_000).exp().toDecimal(40))
        .isEqualTo("1.439324283096830330041000925951994406967E-1364376354");
    Real exponent = backend.pi().times(-1_000_000_000_000_000L);
    Real tiny = exponent.exp();
    assertThat(tiny.log().toDecimal(55)).isEqualTo(exponent.toDecimal(55));
    assertThat(tiny.toDouble()).isZero();
    assertThat(tiny.toString()).contains("*2^-4532360141827193");
    assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> tiny.toDecimal(5));
    assertThat(backend.of(-1e18).exp().signum()).isZero();
    assertThat(backend.of(1e18).exp().isFinite()).isFalse();
    assertThat(backend.of(7e17).exp().square().isFinite()).isFalse();
  }

  @Test
  void anOperationWithNoValueThrows() {
    Real zero = backend.of(0);
    Real infinity = backend.of(Double.POSITIVE_INFINITY);
    List<Supplier<Real>> operations =
        List.of(
            () -> infinity.minus(infinity),
            () -> infinity.times(zero),
            () -> infinity.over(infinity),
            () -> zero.over(zero),
            () -> backend.of(-1).sqrt(),
            () -> backend.of(-1).log(),
            () -> backend.of(-2).log1p(),
            () -> backend.of(Double.NaN),
            infinity::sin);
    for (Supplier<Real> operation : operations) {
      assertThatExceptionOfType(ArithmeticException.class).isThrownBy(operation::get);
    }
  }

  @Test
  void twoPrecisionsMeetAtTheHigher() {
    Real coarse = withDigits(3).of(1);
    Real fine = withDigits(40).of(3);
    assertThat(coarse.over(fine).toDecimal(40)).isEqualTo("0." + "3".repeat(40));
    assertThat(coarse.plus(fine).backend().digits()).isEqualTo(40);
    assertThat(fine.minus(2)).isEqualTo(coarse);
  }
}
