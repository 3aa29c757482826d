package org.idae.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.idae.api.InputException;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Jacobi;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every {@link EllipticBackend} must do. Extend it in a test and return the backend:
 *
 * <pre>{@code
 * class MyBackendTest extends BackendContract {
 *   protected EllipticBackend backend() {
 *     return new MyBackend();
 *   }
 * }
 * }</pre>
 *
 * <p>Results are compared with mpmath's. They may lose two of the backend's {@linkplain
 * EllipticBackend#digits digits}, of which at most 45 are checked.
 */
public abstract class BackendContract {
  private static final String PI = "3.14159265358979323846264338327950288419716939937510582";

  /** For subclasses. */
  protected BackendContract() {}

  /** The backend under test. */
  protected abstract EllipticBackend backend();

  @Test
  void isRegisteredAndDescribed() {
    assertThat(ServiceLoader.load(EllipticBackend.class))
        .extracting(EllipticBackend::id)
        .containsOnlyOnce(backend().id());
    assertThat(backend().description()).isNotBlank();
    assertThat(backend().epsilon().log().toDouble() / Math.log(10))
        .isLessThanOrEqualTo(1 - backend().digits());
    backend().withPrecision(30, 5).ifPresent(other -> assertThat(other.digits()).isEqualTo(30));
  }

  @Test
  void arithmeticKnowsInfinityAndAnUnsignedZero() {
    Real zero = real("0");
    check("π", backend().pi(), real(PI));
    check("(7 − 1/3)·3", real("7").minus(real("1").over(3)).times(3), real("20"));
    check("1/∞", real("1").over(real("inf")), zero);
    check("exp(−∞)", real("inf").negate().exp(), zero);
    check("ln 0", zero.log(), real("inf").negate());
    check("angle of −1", zero.negate().atan2(real("-1")), real(PI));
    assertThat(zero.negate()).isEqualByComparingTo(zero);
    assertThat(real("2").over(3).toDecimal(4)).isEqualByComparingTo("0.6667");
    assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> real("inf").toDecimal(4));
  }

  @ParameterizedTest(name = "{0}({1})")
  @CsvFileSource(resources = "/org/idae/testkit/elementary.csv", numLinesToSkip = 1)
  void elementaryFunctionsMatchTheTable(String function, String argument, String value) {
    Real x = real(argument);
    Real actual =
        switch (function) {
          case "sqrt" -> x.sqrt();
          case "exp" -> x.exp();
          case "expm1" -> x.expm1();
          case "log" -> x.log();
          case "log1p" -> x.log1p();
          case "sin" -> x.sin();
          case "cos" -> x.cos();
          case "atan" -> x.atan2(real("1"));
          default -> throw new IllegalArgumentException(function);
        };
    check(function, actual, real(value));
  }

  @ParameterizedTest(name = "m = {0}")
  @CsvFileSource(resources = "/org/idae/testkit/elliptic.csv", numLinesToSkip = 1)
  void ellipticFunctionsMatchTheTable(ArgumentsAccessor row) {
    Real m = real(row.getString(0));
    Real m1 = real(row.getString(1));
    boolean small = m.compareTo(m1) <= 0;
    Modulus modulus = small ? backend().fromParameter(m) : backend().fromComplementaryParameter(m1);
    Real quarter = real(row.getString(2));
    Real imaginaryQuarter = real(row.getString(3));
    check("K", modulus.quarterPeriod(), quarter);
    check("K′", modulus.complement().quarterPeriod(), imaginaryQuarter);
    check("nome", modulus.nome(), real(row.getString(4)));
    check("m of the nome", backend().fromNome(real(row.getString(4))).parameter(), m);
    check("K′/K", modulus.periodRatio(), imaginaryQuarter.over(quarter));
    // From the ratio just checked, because the table's rounding of it would move m1 too far.
    Modulus byRatio = backend().fromPeriodRatio(modulus.periodRatio());
    check("m1 of K′/K", byRatio.complement().parameter(), m1);
    check(
        "K of the smaller modulus",
        backend().fromModulus(m.min(m1).sqrt()).quarterPeriod(),
        quarter.min(imaginaryQuarter));
    Real logM = small ? m.log() : m1.negate().log1p();
    check("ln m", modulus.logParameter(), logM);
    check("K of ln m", backend().fromLogParameter(logM).quarterPeriod(), quarter);

    Complex u = complex(row, 5);
    Jacobi<Complex> expected = new Jacobi<>(complex(row, 7), complex(row, 9), complex(row, 11));
    Jacobi<Complex> actual = modulus.jacobi(u);
    accuracy().check("sn", actual.sn(), expected.sn());
    accuracy().check("cn", actual.cn(), expected.cn());
    accuracy().check("dn", actual.dn(), expected.dn());
    if (u.im().signum() == 0) {
      check(modulus.jacobi(u.re()), expected.sn().re(), expected.cn().re(), expected.dn().re());
    }
    // The rounding of sn itself moves arcsn by up to ε |sn/(cn dn)|.
    Real sensitivity = Accuracy.size(expected.sn().over(expected.cn().times(expected.dn())));
    Real scale = Accuracy.size(u).plus(sensitivity.over(100));
    accuracy().check("arcsn", modulus.arcsn(expected.sn()), u, scale);
  }

  @Test
  void passesWhereOtherLibrariesHaveFailed() {
    Real cn = backend().fromParameter(backend().of(0.99999999994)).jacobi(real("50")).cn();
    check("cn(50)", cn, real("0.14504880799445289972705973918313536907068308826131"));
    Real sech = real("7.4583407311997870702152791001634549559032132893864e-155");
    check(modulus("1").jacobi(real("355.584503627252")), real("1"), sech, sech);
    Modulus half = modulus("0.5");
    check("dn(K)", half.jacobi(half.quarterPeriod()).dn(), real("0.5").sqrt());
    assertThat(modulus("0").quarterPeriod().toDouble()).isEqualTo(Math.PI / 2);
  }

  @Test
  void isCircularAtParameterZero() {
    Modulus modulus = modulus("0");
    Real u = real("7.25");
    check(modulus.jacobi(u), u.sin(), u.cos(), real("1"));
    check("K′/K", modulus.periodRatio(), real("inf"));
    check("nome", modulus.nome(), real("0"));
    check("m of K′/K", backend().fromPeriodRatio(real("inf")).parameter(), real("0"));
    check("arcsin 1/2", modulus.arcsn(complex("0.5", "0")).re(), real(PI).over(6));
    Complex beyond = new Complex(real(PI).over(2), real("2").log());
    accuracy().check("arcsin 5/4", modulus.arcsn(complex("1.25", "0")), beyond);
  }

  @Test
  void isHyperbolicAtParameterOne() {
    Modulus modulus = modulus("1");
    Real log2 = real("2").log();
    check(modulus.jacobi(log2), real("0.6"), real("0.8"), real("0.8"));
    check("K", modulus.quarterPeriod(), real("inf"));
    check("K′/K", modulus.periodRatio(), real("0"));
    check("nome", modulus.nome(), real("1"));
    check("m of the nome", backend().fromNome(real("1")).parameter(), real("1"));
    check("artanh 3/5", modulus.arcsn(complex("0.6", "0")).re(), log2);
    check("artanh 1", modulus.arcsn(complex("1", "0")).re(), real("inf"));
    check("artanh i", modulus.arcsn(complex("0", "1")).im(), real(PI).over(4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1000", "-1e6", "-1e15"})
  void keepsAModulusThatUnderflows(String logM) {
    Modulus modulus = backend().fromLogParameter(real(logM));
    Real quarter = real("4").log().minus(real(logM).over(2));
    check("ln m", modulus.logParameter(), real(logM));
    check("K′", modulus.complement().quarterPeriod(), quarter);
    check("K′/K", modulus.periodRatio(), quarter.times(2).over(real(PI)));
    check(
        "ln m of K′/K",
        backend().fromPeriodRatio(modulus.periodRatio()).logParameter(),
        real(logM));
    check("arcsn 1", modulus.complement().arcsn(complex("1", "0")).re(), quarter);
    check("arcsn 1e100 i", modulus.arcsn(complex("0", "1e100")).im(), real("2e100").log());
    Complex far = modulus.jacobi(complex("0", "100")).sn();
    check("sn 100i", far.im(), real("100").exp().over(2));
  }

  /** At k = 3/5, with the special values of DLMF tables 22.5.1 and 22.5.2. */
  @Test
  void arcsnTakesTheUpperSideOfItsCuts() {
    Modulus modulus = modulus("0.36");
    Real quarter = modulus.quarterPeriod();
    Real height = modulus.complement().quarterPeriod();
    Real s = real("0.6").sqrt().over(real("0.6"));
    Complex side = new Complex(quarter, height.over(2));
    accuracy().check("arcsn 1/√k", modulus.arcsn(Complex.of(s)), side);
    Complex left = new Complex(quarter.negate(), side.im());
    accuracy().check("arcsn −1/√k", modulus.arcsn(Complex.of(s.negate())), left);
    Complex top = modulus.arcsn(Complex.of(real("1.8").sqrt().over(real("0.6"))));
    accuracy().check("arcsn beyond 1/k", top, new Complex(quarter.over(2), height));
    check("Im arcsn 0.9", modulus.arcsn(complex("0.9", "0")).im(), real("0"));
    check("Re arcsn 3i", modulus.arcsn(complex("0", "3")).re(), real("0"));
  }

  /** Near an axis, the small part is the distance from it over |cn dn|. */
  @Test
  void eachPartOfArcsnIsAccurateOnItsOwn() {
    Modulus modulus = modulus("0.75");
    Real slope = real("0.64").times(real("0.73")).sqrt();
    check("Im", modulus.arcsn(complex("0.6", "-1e-200")).im(), real("-1e-200").over(slope));
    check("Re", modulus.arcsn(complex("1e-200", "2")).re(), real("1e-200").over(real("20").sqrt()));
  }

  @ParameterizedTest(name = "H = {0}, s = {1} + {2}i")
  @CsvFileSource(resources = "/org/idae/testkit/theta.csv", numLinesToSkip = 1)
  void thetaMatchesTheTable(ArgumentsAccessor row) {
    // A width of 1/1024 shows a missing scale and adds no rounding.
    Real width = real("1").over(1024);
    Real height = real(row.getString(0));
    Theta theta = backend().theta(width, height.times(width));
    Complex s = complex(row, 1).times(width);
    Complex expected = complex(row, 3).times(theta.at(width));
    if (s.im().signum() == 0) {
      check("S", theta.at(s.re()), expected.re());
    }
    if (s.re().compareTo(width) <= 0) {
      accuracy().check("complex S", theta.at(s), expected);
    }
    Real decay = height.toDouble() < 0.5 ? real(PI).over(height.times(width)) : real("0");
    check("c", theta.decay(), decay);
    check("S′(0)", theta.slopeAtZero().times(real("1e-60")), theta.at(real("1e-60")));
    check("S(0)", theta.at(real("0")), real("0"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.02", "0.3", "0.7", "inf"})
  void rowsOfThetaAgreeWithSinglePoints(String height) {
    Theta theta = backend().theta(real("1"), real(height));
    double[] x = {0, 1e-9, 0.3, 0.8, 1};
    double[][] row = theta.rows(x).apply(-0.015);
    for (int i = 0; i < x.length; i++) {
      Complex one = theta.at(new Complex(backend().of(x[i]), backend().of(-0.015)));
      double error = 1e-14 * Accuracy.size(one).toDouble();
      assertThat(row[0][i]).isCloseTo(one.re().toDouble(), within(error));
      assertThat(row[1][i]).isCloseTo(one.im().toDouble(), within(error));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1e-40", "1e-6", "0.3", "0.999", "0.999999999999", "1"})
  void rowsOfArcsnAgreeWithSinglePoints(String m) {
    double[] re = {0, 0.5, 1, 1, 1.2, -3, 0, 0.9, 2e9, 1e200, 0.2, 1e-170};
    double[] im = {0, 0, 0, 1e-9, 0, 0.4, 5, -1e-12, 1e9, 1e199, 1e-200, 1e-170};
    double[] row = modulus(m).imaginaryArcsn(re, im);
    for (int i = 0; i < re.length; i++) {
      Complex s = new Complex(backend().of(re[i]), backend().of(im[i]));
      double one = modulus(m).arcsn(s).im().toDouble();
      assertThat(row[i]).as("at %s", s).isCloseTo(one, within(1e-14 * Math.abs(one)));
    }
  }

  @Test
  void factoriesRefuseValuesOutOfRange() {
    EllipticBackend backend = backend();
    List<Consumer<Real>> fractions =
        List.of(
            backend::fromModulus,
            backend::fromParameter,
            backend::fromComplementaryParameter,
            backend::fromNome);
    for (Consumer<Real> factory : fractions) {
      List.of("-1e-30", "1.000001", "inf").forEach(value -> refuses(factory, value));
    }
    refuses(backend::fromLogParameter, "1e-30");
    refuses(backend::fromPeriodRatio, "-1e-30");
    refuses(width -> backend.theta(width, real("1")), "0");
    refuses(height -> backend.theta(real("1"), height), "-1");
  }

  private void refuses(Consumer<Real> factory, String value) {
    assertThatExceptionOfType(InputException.class)
        .as("given %s", value)
        .isThrownBy(() -> factory.accept(real(value)));
  }

  private void check(Jacobi<Real> actual, Real sn, Real cn, Real dn) {
    check("sn", actual.sn(), sn);
    check("cn", actual.cn(), cn);
    check("dn", actual.dn(), dn);
  }

  private void check(String what, Real actual, Real expected) {
    accuracy().check(what, actual, expected);
  }

  private Modulus modulus(String m) {
    return backend().fromParameter(real(m));
  }

  private Complex complex(ArgumentsAccessor row, int column) {
    return complex(row.getString(column), row.getString(column + 1));
  }

  private Complex complex(String re, String im) {
    return new Complex(real(re), real(im));
  }

  private Real real(String decimal) {
    return accuracy().real(decimal);
  }

  private Accuracy accuracy() {
    return new Accuracy(backend());
  }
}
