package org.idae.internal.mpfr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ServiceLoader;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Jacobi;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Theta;

/** The two backends share no code, so each checks the other. */
@PropertyDefaults(tries = 300)
class AgainstDoublesTest {
  private static final double TOLERANCE = 1e-13;
  private static final EllipticBackend MPFR = new MpfrBackend().withPrecision(20, 0).orElseThrow();
  private static final EllipticBackend DOUBLES =
      ServiceLoader.load(EllipticBackend.class).stream()
          .map(ServiceLoader.Provider::get)
          .filter(backend -> backend.id().equals("double"))
          .findFirst()
          .orElseThrow();

  /** From ln m = −e⁴, through m = 1/2, to 1 − m = e⁻⁵⁰. */
  private static Modulus modulus(EllipticBackend backend, double position) {
    return backend.fromLogParameter(backend.of(-Math.exp(position)));
  }

  @Property(seed = "1")
  void periodsAgree(@ForAll @DoubleRange(min = -50, max = 4) @Scale(6) double position) {
    assertAgree(backend -> Complex.of(modulus(backend, position).quarterPeriod()));
    assertAgree(backend -> Complex.of(modulus(backend, position).periodRatio()));
    assertAgree(backend -> Complex.of(modulus(backend, position).nome()));
  }

  @Property(seed = "2")
  void jacobiFunctionsAgree(
      @ForAll @DoubleRange(min = -50, max = 4) @Scale(6) double position,
      @ForAll @DoubleRange(min = -0.95, max = 0.95) @Scale(6) double across,
      @ForAll @DoubleRange(min = -0.95, max = 0.95) @Scale(6) double up) {
    double x = across * modulus(DOUBLES, position).quarterPeriod().toDouble();
    double y = up * modulus(DOUBLES, position).complement().quarterPeriod().toDouble();
    Function<EllipticBackend, Jacobi<Complex>> jacobi =
        backend -> modulus(backend, position).jacobi(complex(backend, x, y));
    assertAgree(jacobi.andThen(Jacobi::sn));
    assertAgree(jacobi.andThen(Jacobi::cn));
    assertAgree(jacobi.andThen(Jacobi::dn));
  }

  @Property(seed = "3")
  void arcsnAgrees(
      @ForAll @DoubleRange(min = -50, max = 4) @Scale(6) double position,
      @ForAll @DoubleRange(min = -30, max = 30) @Scale(6) double logSize,
      @ForAll @DoubleRange(min = 0.01, max = 6.27) @Scale(6) double angle) {
    double x = Math.exp(logSize) * Math.cos(angle);
    double y = Math.exp(logSize) * Math.sin(angle);
    assertAgree(backend -> modulus(backend, position).arcsn(complex(backend, x, y)));
  }

  @Property(seed = "4")
  void thetaAgrees(
      @ForAll @DoubleRange(min = -8, max = 3) @Scale(6) double logHeight,
      @ForAll @DoubleRange(min = 0, max = 1) @Scale(6) double x,
      @ForAll @DoubleRange(min = -1, max = 1) @Scale(6) double up) {
    double height = Math.exp(logHeight);
    assertAgree(
        backend -> {
          Theta theta = backend.theta(backend.of(1), backend.of(height));
          return theta.at(complex(backend, x, up * height)).over(Complex.of(theta.slopeAtZero()));
        });
  }

  private static Complex complex(EllipticBackend backend, double re, double im) {
    return new Complex(backend.of(re), backend.of(im));
  }

  private static void assertAgree(Function<EllipticBackend, Complex> function) {
    Complex fine = function.apply(MPFR);
    Complex coarse = function.apply(DOUBLES);
    double re = fine.re().toDouble();
    double im = fine.im().toDouble();
    assertThat(Math.hypot(coarse.re().toDouble() - re, coarse.im().toDouble() - im))
        .as("the distance of %s from %s", coarse, fine)
        .isLessThanOrEqualTo(TOLERANCE * Math.hypot(re, im));
  }
}
