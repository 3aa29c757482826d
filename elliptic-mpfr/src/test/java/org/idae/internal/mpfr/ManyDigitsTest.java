package org.idae.internal.mpfr;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;
import org.idae.api.elliptic.Theta;
import org.idae.internal.api.PairedTheta;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against mpmath; reference.py, beside the table, gives the method. */
class ManyDigitsTest {
  /** With no guard digits, each part of each result must still have every digit. */
  @ParameterizedTest(name = "{0}({1})")
  @CsvFileSource(resources = "reference.csv", numLinesToSkip = 1)
  void everyDigitIsRight(
      String function, String arguments, BigDecimal re, @Nullable BigDecimal im) {
    for (int digits : new int[] {17, 50, 240, 1000}) {
      EllipticBackend backend = new MpfrBackend().withPrecision(digits, 0).orElseThrow();
      Real[] x =
          Arrays.stream(arguments.split(" "))
              .map(argument -> backend.of(Double.parseDouble(argument)))
              .toArray(Real[]::new);
      if (im == null) {
        assertDigits(real(function, x, backend), re, digits);
      } else {
        Complex value = complex(function, x[0], new Complex(x[1], x[2]), backend);
        assertDigits(value.re(), re, digits);
        assertDigits(value.im(), im, digits);
      }
    }
  }

  /** The values of {@code at} are held against mpmath above, with all digits. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-18, 1e-3, 0.013, 0.2, 0.499, 0.5, 3, 1e9, Double.POSITIVE_INFINITY})
  void thetaAtTheEdgesIsThetaAtEach(double height) {
    for (int digits : new int[] {17, 300}) {
      EllipticBackend backend = new MpfrBackend().withPrecision(digits, 0).orElseThrow();
      Theta theta = backend.theta(backend.of(1), backend.of(height));
      for (double a : new double[] {0x1p-50, 0x1p-12, 0.125, 0.5, 0.75, 1 - 0x1p-49}) {
        double gap = Math.min(0.125, (1 - a) / 2);
        double b = 1 - a - gap;
        Theta edges =
            ((PairedTheta) theta).knowingEdges(backend.of(a), backend.of(b), backend.of(gap));
        for (double s : new double[] {a, b, a + gap, b + gap, 0.3}) {
          Real at = backend.of(s);
          assertDigits(edges.at(at), theta.at(at).toDecimal(digits + 5), digits);
        }
      }
    }
  }

  /** From mpmath's ellipk and ellipfun with 10,100 digits. */
  @Test
  void tenThousandDigitsEndRight() {
    EllipticBackend backend = new MpfrBackend().withPrecision(10_000, 10).orElseThrow();
    Modulus modulus = backend.fromParameter(backend.of(new BigDecimal("0.3")));
    Real sn = modulus.jacobi(backend.of(new BigDecimal("0.7"))).sn();
    assertThat(modulus.quarterPeriod().toDecimal(10_000).toString())
        .endsWith("004498921998392122425891965613");
    assertThat(sn.toDecimal(10_000).toString()).endsWith("053387559830016938456699321865");
  }

  private static Real real(String function, Real[] x, EllipticBackend backend) {
    return switch (function) {
      case "exp" -> x[0].exp();
      case "expm1" -> x[0].expm1();
      case "log" -> x[0].log();
      case "log1p" -> x[0].log1p();
      case "sin" -> x[0].sin();
      case "cos" -> x[0].cos();
      case "atan2" -> x[0].atan2(x[1]);
      case "K" -> backend.fromParameter(x[0]).quarterPeriod();
      case "K1" -> backend.fromComplementaryParameter(x[0]).quarterPeriod();
      case "nome" -> backend.fromParameter(x[0]).nome();
      case "m_of_nome" -> backend.fromNome(x[0]).parameter();
      case "real_theta" -> {
        Theta theta = backend.theta(backend.of(1), x[0]);
        yield theta.at(x[1]).over(theta.at(backend.of(1)));
      }
      default -> throw new IllegalArgumentException(function);
    };
  }

  private static Complex complex(String function, Real first, Complex u, EllipticBackend backend) {
    return switch (function) {
      case "sn" -> backend.fromParameter(first).jacobi(u).sn();
      case "cn" -> backend.fromParameter(first).jacobi(u).cn();
      case "dn" -> backend.fromParameter(first).jacobi(u).dn();
      case "sn_of_m1" -> backend.fromComplementaryParameter(first).jacobi(u).sn();
      case "arcsn" -> backend.fromParameter(first).arcsn(u);
      case "arcsn_of_m1" -> backend.fromComplementaryParameter(first).arcsn(u);
      case "theta" -> {
        Theta theta = backend.theta(backend.of(1), first);
        yield theta.at(u).over(Complex.of(theta.at(backend.of(1))));
      }
      default -> throw new IllegalArgumentException(function);
    };
  }

  private static void assertDigits(Real actual, BigDecimal expected, int digits) {
    assertThat(actual.toDecimal(digits + 5).subtract(expected).abs())
        .as("the error at %d digits", digits)
        .isLessThanOrEqualTo(expected.abs().scaleByPowerOfTen(-digits));
  }
}
