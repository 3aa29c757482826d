package org.idae.internal.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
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

/** The tables are mpmath's, at 60 digits or more. */
class DoubleBackendTest {
  private static final EllipticBackend BACKEND = new DoubleBackend();

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      1e-300, 1.5707963267948966, 346.77405831022674
      1e-17, 1.5707963267948966, 20.958267651569279
      1e-5, 1.5708002538078031, 7.1427724505817781
      0.25, 1.685750354812596, 2.1565156474996432
      0.5, 1.8540746773013719, 1.8540746773013719
      0.75, 2.1565156474996432, 1.685750354812596
      0.999999, 8.2940514636010622, 1.5707967194941992
      """)
  void bothQuarterPeriodsKeepTheirDigits(double m, double quarter, double complementary) {
    Modulus modulus = modulus(m);
    assertClose(modulus.quarterPeriod().toDouble(), quarter);
    assertClose(modulus.complement().quarterPeriod().toDouble(), complementary);
    assertClose(
        BACKEND.fromPeriodRatio(real(complementary / quarter)).logParameter().toDouble() - 1,
        Math.log(m) - 1);
  }

  @Test
  void aParameterThatUnderflowsFollowsItsLogarithm() {
    // K′ → ln(4/k), DLMF 19.12.1.
    Modulus modulus = BACKEND.fromLogParameter(real(-5000));
    assertClose(modulus.complement().quarterPeriod().toDouble(), Math.log(4) + 2500);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      1e-12, 1.2, 0.93203908596714822, 0.36235775447687454, 0.99999999999956565
      0.3, -0.7, -0.63230477631086452, 0.77471973632692977, 0.93811363968143022
      0.5, 1e-9, 1.0000000000000001e-9, 1.0, 1.0
      0.81, 7.5, -0.95421933324286184, 0.29910778001507783, 0.51231535785402138
      0.999999, 4, 0.99932954820732225, 0.036612212166832902, 0.036625847966909055
      """)
  void jacobiFunctionsMatchTheTable(double m, double u, double sn, double cn, double dn) {
    Jacobi<Real> at = modulus(m).jacobi(real(u));
    assertClose(at.sn().toDouble(), sn);
    assertClose(at.cn().toDouble(), cn);
    assertClose(at.dn().toDouble(), dn);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      0.3, 0.5, 0.25, 0.50215196367510638, 0.29079853483020099
      0.3, -2, 1e-8, -1.2171923400403352, 2.0753631223825247
      0.9, 1e-7, 30, 1.1698419136244041e-10, 1.5773186570621286
      1e-6, 40, -3, 1.4958535946240365, -4.3850765350396664
      0.5, 1e6, 1e6, 7.0710678118637075e-7, 1.8540739701945907
      """)
  void arcsnMatchesTheTableAloneAndInARow(double m, double x, double y, double re, double im) {
    Complex value = modulus(m).arcsn(new Complex(real(x), real(y)));
    assertClose(value.re().toDouble(), re);
    assertClose(value.im().toDouble(), im);
    assertClose(modulus(m).imaginaryArcsn(new double[] {x}, new double[] {y})[0], im);
  }

  @Property(seed = "1", tries = 300)
  void snUndoesArcsn(
      @ForAll @DoubleRange(min = 0.001, max = 0.999) @Scale(6) double m,
      @ForAll @DoubleRange(min = -3, max = 3) @Scale(6) double x,
      @ForAll @DoubleRange(min = -3, max = 3) @Scale(6) double y) {
    Complex back = modulus(m).jacobi(modulus(m).arcsn(new Complex(real(x), real(y)))).sn();
    assertThat(Math.hypot(back.re().toDouble() - x, back.im().toDouble() - y)).isLessThan(1e-12);
  }

  /** The table has θ₁(0.15π)/θ₁(0.4π) of nome exp(−πH), on both sides of H = W/2. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      0.02, 2.1153537739338082e-8
      0.3, 0.29462873909645518
      0.499, 0.42094054869125938
      0.5, 0.42128396216114682
      2, 0.47734921014604218
      20, 0.47735386063918634
      """)
  void bothExpansionsOfTheProductAreThetaOne(double height, double ratio) {
    Theta theta = BACKEND.theta(real(1), real(height));
    double gaussian = Math.exp(theta.decay().toDouble() * (0.3 * 1.7 - 0.8 * 1.2) / 4);
    assertClose(theta.at(real(0.3)).over(theta.at(real(0.8))).toDouble() * gaussian, ratio);
    assertClose(
        theta.rows(new double[] {0.3}).apply(0)[0][0] / theta.at(real(0.8)).toDouble() * gaussian,
        ratio);
  }

  @Test
  void valuesOutOfRangeAreRefused() {
    assertThatThrownBy(() -> modulus(1.0000001)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> modulus(Double.NaN)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> BACKEND.fromPeriodRatio(real(-1))).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> BACKEND.theta(real(1), real(0))).isInstanceOf(InputException.class);
  }

  private static Modulus modulus(double m) {
    return BACKEND.fromParameter(real(m));
  }

  private static Real real(double value) {
    return BACKEND.of(value);
  }

  /** The two digits that a backend may lose. */
  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-13 * Math.abs(expected)));
  }
}
