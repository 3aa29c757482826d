package org.idae.internal.mpfr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.idae.api.InputException;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Jacobi;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What this backend promises beyond the contract. */
class HardInputsTest {
  private final EllipticBackend backend = new MpfrBackend().withPrecision(40, 0).orElseThrow();
  private final EllipticBackend fine = new MpfrBackend().withPrecision(120, 0).orElseThrow();
  private final Real zero = backend.of(0);

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 0.3, 0.9, 1})
  void partsThatVanishAreExactlyZero(double m) {
    Modulus modulus = backend.fromParameter(backend.of(m));
    Real one = backend.of(1);
    assertThat(modulus.jacobi(zero)).isEqualTo(new Jacobi<>(zero, one, one));
    Jacobi<Complex> real = modulus.jacobi(new Complex(backend.of(7.7), zero));
    assertThat(new Real[] {real.sn().im(), real.cn().im(), real.dn().im()}).containsOnly(zero);
    Jacobi<Complex> turned = modulus.jacobi(new Complex(zero, backend.of(7.7)));
    assertThat(new Real[] {turned.sn().re(), turned.cn().im(), turned.dn().im()})
        .containsOnly(zero);
    assertThat(modulus.arcsn(Complex.of(zero))).isEqualTo(Complex.of(zero));
    assertThat(modulus.arcsn(Complex.of(one))).isEqualTo(Complex.of(modulus.quarterPeriod()));
  }

  @Test
  void thetaIsExactlyRealOrImaginaryOnItsWalls() {
    Real width = backend.of(0.7);
    Real low = backend.of(0.3);
    Theta shallow = backend.theta(width, low);
    Theta tall = backend.theta(width, backend.of(0.9));
    assertThat(shallow.at(new Complex(width, backend.of(0.1))).im()).isEqualTo(zero);
    assertThat(shallow.at(new Complex(backend.of(0.1), low)).im()).isEqualTo(zero);
    assertThat(tall.at(new Complex(width, low)).im()).isEqualTo(zero);
    assertThat(tall.at(new Complex(zero, low)).re()).isEqualTo(zero);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 0.3, 0.9, 1})
  void aModulusGivesBackWhatItWasMadeFrom(double value) {
    Real x = backend.of(value);
    assertThat(backend.fromParameter(x).parameter()).isEqualTo(x);
    assertThat(backend.fromLogParameter(x.negate()).logParameter()).isEqualTo(x.negate());
    assertThat(backend.fromPeriodRatio(x).periodRatio()).isEqualTo(x);
    assertThat(backend.fromNome(x).nome()).isEqualTo(x);
  }

  /** There K = ln(4/k′), and past K/2, cn = k′ sinh(K − u) and dn = k′ cosh(K − u). */
  @Test
  void noDigitIsLostAtTheShallowestModulus() {
    Modulus modulus = backend.fromLogParameter(backend.of(-1e15)).complement();
    Real complement = fine.of(-5e14).exp();
    Real growth = fine.of(4).log().minus(1).exp();
    Real u = backend.of(5e14 + 1);
    Jacobi<Real> at = modulus.jacobi(u);
    assertClose(at.cn(), growth.minus(fine.of(1).over(growth)).times(complement).over(2));
    assertClose(at.dn(), growth.plus(fine.of(1).over(growth)).times(complement).over(2));
    assertClose(modulus.complement().nome(), complement.square().over(16));
  }

  /** Far below 1/k, arcsn s = arcsin s, whose imaginary part is ln 2|s|. */
  @Test
  void arcsnTakesArgumentsFarBeyondDoubles() {
    Modulus modulus = backend.fromLogParameter(backend.of(-1e15));
    Real size = backend.of(3e14).exp();
    Complex u = modulus.arcsn(new Complex(size, size));
    assertClose(u.re(), fine.pi().over(4));
    assertClose(u.im(), fine.of(8).sqrt().log().plus(fine.of(3e14)));
  }

  @Test
  void anArgumentTooLargeToReduceIsRefusedAtOnce() {
    Modulus modulus = backend.fromParameter(backend.of(0.5));
    Real huge = backend.of(1e9).exp();
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> modulus.jacobi(huge))
        .withMessageContaining("1e100000");
  }

  @ParameterizedTest
  @CsvSource({"0, 10", "10, -1", "10, 2147483647", "2147483647, 10"})
  void anImpossiblePrecisionIsRefused(int digits, int guard) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> backend.withPrecision(digits, guard));
  }

  @Test
  void oneDigitIsServed() {
    EllipticBackend coarse = backend.withPrecision(1, 0).orElseThrow();
    Modulus modulus = coarse.fromParameter(coarse.of(0.5));
    assertThat(modulus.quarterPeriod().toDecimal(1)).isEqualTo("2");
    assertThat(modulus.jacobi(coarse.of(1)).sn().toDecimal(1)).isEqualTo("0.8");
  }

  @Test
  void anInterruptedThreadStops() {
    Modulus modulus = backend.fromParameter(backend.of(0.5));
    Thread.currentThread().interrupt();
    try {
      assertThatExceptionOfType(CancellationException.class).isThrownBy(modulus::quarterPeriod);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(modulus.quarterPeriod().toDecimal(10)).isEqualTo("1.854074677");
  }

  @Test
  void threadsShareOneModulus() {
    Modulus shared = backend.fromParameter(backend.of(0.9));
    Modulus own = backend.fromParameter(backend.of(0.9));
    assertThat(
            IntStream.range(0, 64).parallel().mapToObj(u -> shared.jacobi(backend.of(u))).toList())
        .isEqualTo(IntStream.range(0, 64).mapToObj(u -> own.jacobi(backend.of(u))).toList());
  }

  private void assertClose(Real actual, Real expected) {
    assertThat(actual.over(expected).minus(1).abs()).isLessThanOrEqualTo(backend.epsilon());
  }
}
