package org.idae.internal.workbench.elliptic;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.elliptic.Complex;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.api.Backends;
import org.idae.internal.api.Spelling;
import org.idae.internal.io.cases.Quantities;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Report;
import org.idae.internal.workbench.Precision;
import org.jspecify.annotations.Nullable;

/** A function, a modulus and an argument, kept as exact decimals until a backend takes them. */
public final class EllipticQuery {
  private static final List<String> FUNCTIONS =
      List.of("K", "K1", "nome", "sn", "cn", "dn", "arcsn");
  private static final String UNSIGNED = "[\\d.,]+(?:[eE][-+]?\\d+)?";
  private static final Pattern COMPLEX =
      Pattern.compile(
          "([-+]?" + UNSIGNED + "(?=[-+]|$))?(?:([-+]?)(" + UNSIGNED + ")?\\*?([ij]))?");
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** Beyond this size of u, rounding it to a double costs the result four digits or more. */
  private static final double LARGE_ARGUMENT = 1e4;

  /** A few roundings of a double, as a factor. */
  private static final BigDecimal NUDGE = new BigDecimal("1.000000000000001");

  /** Enough to round to the nearest double. */
  private static final int CHECK_DIGITS = 17;

  /** The relative error that a double's own arithmetic may leave. */
  private static final double ROUNDING = 1e-14;

  private final String function;
  private final Setting modulus;
  private final BigDecimal modulusValue;
  private final String argument;
  private final BigDecimal re;
  private final BigDecimal im;

  /** Checks a query whose modulus has the key {@code k}, {@code m} or {@code m1}. */
  public EllipticQuery(String function, Setting modulus, @Nullable String argument) {
    this.function =
        FUNCTIONS.stream()
            .filter(function::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "unknown function "
                            + Spelling.quote(function)
                            + "; choose from "
                            + String.join(", ", FUNCTIONS)));
    this.modulus = modulus;
    this.modulusValue = number(modulus.key(), modulus.text());
    if (modulusValue.signum() < 0 || modulusValue.compareTo(BigDecimal.ONE) > 0) {
      throw modulus.fault(Spelling.quote(modulus.text()) + " is outside the range from 0 to 1");
    }
    if (takesArgument() == (argument == null)) {
      throw new InputException(
          "u",
          argument == null
              ? "is missing; " + function + " needs it, for example `0.5+0.2i`"
              : function + " takes no argument; leave it out");
    }
    this.argument = argument == null ? "0" : argument.strip();
    Matcher parts =
        COMPLEX.matcher(this.argument.replace('−', '-').replaceAll("\\s*([-+ij])\\s*", "$1"));
    if (this.argument.isEmpty() || !parts.matches()) {
      throw new InputException(
          "u", Spelling.quote(this.argument) + " is not a number; write for example `0.5+0.2i`");
    }
    re = parts.group(1) == null ? BigDecimal.ZERO : number("u", parts.group(1));
    im =
        parts.group(4) == null
            ? BigDecimal.ZERO
            : number("u", parts.group(2) + Objects.requireNonNullElse(parts.group(3), "1"));
  }

  /**
   * The real and imaginary parts of the value. Where a double gets them wrong, they come from the
   * backend {@code mpfr}; without that, a warning says where a double is in doubt.
   */
  public Report answer(Idae idae, Precision asked) {
    Precision precision = asked.forInputs(List.of(modulus.text(), argument));
    Optional<List<Real>> value = valueIn(precision);
    Optional<List<Real>> check =
        asked.backend().id().equals("double") && Backends.isInstalled(idae, "mpfr")
            ? checkedValue(idae)
            : Optional.empty();
    if (check.isEmpty()) {
      List<Real> unchecked = value.orElseThrow(() -> outOfRange(precision));
      Report report = report(unchecked, precision.digits());
      return precision.digits() == 0 ? report.warn(doubts(unchecked)) : report;
    }
    List<Real> right = check.get();
    if (value.isPresent()
        && agrees(value.get().get(0), right.get(0))
        && agrees(value.get().get(1), right.get(1))) {
      return report(value.get(), 0);
    }
    return report(right, right.stream().allMatch(EllipticQuery::fitsDouble) ? 0 : CHECK_DIGITS)
        .heading("Computed with more digits, because a double is not enough here.");
  }

  /** Empty if the value is beyond the range of the backend. */
  private Optional<List<Real>> valueIn(Precision precision) {
    try {
      return Optional.of(precision.evaluate(backend -> parts(evaluate(backend, BigDecimal.ONE))))
          .filter(value -> value.stream().noneMatch(part -> Double.isNaN(part.toDouble())));
    } catch (ArithmeticException e) {
      return Optional.empty();
    }
  }

  /** Every answer is checked, since no cheap test finds all the places that magnify a rounding. */
  private Optional<List<Real>> checkedValue(Idae idae) {
    try {
      return valueIn(
          Precision.choose(idae, "mpfr", CHECK_DIGITS)
              .forInputs(List.of(modulus.text(), argument)));
    } catch (InputException unsettled) {
      return Optional.empty();
    }
  }

  private static boolean agrees(Real rough, Real right) {
    double exact = right.toDouble();
    return fitsDouble(right)
        && (right.isFinite()
            ? Math.abs(rough.toDouble() - exact) <= ROUNDING * Math.abs(exact)
            : !rough.isFinite());
  }

  private static boolean fitsDouble(Real value) {
    double size = Math.abs(value.toDouble());
    return !value.isFinite()
        || value.signum() == 0
        || (size >= Double.MIN_NORMAL && Double.isFinite(size));
  }

  private Report report(List<Real> value, int digits) {
    Report report = new Report(digits);
    report.heading(
        function
            + (takesArgument() ? "(" + argument + ")" : "")
            + " at "
            + modulus.key()
            + " = "
            + modulus.text());
    if (!value.stream().allMatch(Real::isFinite)) {
      report.warn(List.of("The value is infinite, or beyond the range of this backend."));
    }
    return report
        .add(Column.plain("re", "Real part"), cell -> cell.number(value.get(0)))
        .add(Column.plain("im", "Imaginary part"), cell -> cell.number(value.get(1)));
  }

  private List<String> doubts(List<Real> value) {
    if (!function.equals("arcsn") && re.abs().max(im.abs()).doubleValue() > LARGE_ARGUMENT) {
      return List.of(
          "An argument this large costs a double as many digits as it has before the point; use --digits.");
    }
    return isSensitive(value)
        ? List.of(
            "This near a zero, a pole or a branch point, a double loses four digits or more; use --digits.")
        : List.of();
  }

  private boolean takesArgument() {
    return FUNCTIONS.indexOf(function) >= FUNCTIONS.indexOf("sn");
  }

  private static InputException outOfRange(Precision precision) {
    return new InputException(
        "u",
        "the value is beyond the range of this backend; "
            + (precision.digits() == 0 ? "add `--digits 20`" : "give a smaller argument"));
  }

  /** Whether a change in the last digits of the argument moves the value's eleventh. */
  private boolean isSensitive(List<Real> value) {
    Complex near = evaluate(value.get(0).backend(), NUDGE);
    double x = value.get(0).toDouble();
    double y = value.get(1).toDouble();
    return Math.hypot(near.re().toDouble() - x, near.im().toDouble() - y)
        > 1e-11 * Math.hypot(x, y);
  }

  private static List<Real> parts(Complex value) {
    return List.of(value.re(), value.im());
  }

  private Complex evaluate(EllipticBackend backend, BigDecimal scale) {
    Modulus k = modulus(backend);
    Complex u = new Complex(backend.of(re.multiply(scale)), backend.of(im.multiply(scale)));
    return switch (function) {
      case "K" -> Complex.of(k.quarterPeriod());
      case "K1" -> Complex.of(k.complement().quarterPeriod());
      case "nome" -> Complex.of(k.nome());
      case "sn" -> k.jacobi(u).sn();
      case "cn" -> k.jacobi(u).cn();
      case "dn" -> k.jacobi(u).dn();
      default -> k.arcsn(u);
    };
  }

  /**
   * Hands the backend the smaller of m and m₁, found exactly: rounding the larger would lose it.
   */
  private Modulus modulus(EllipticBackend backend) {
    boolean isModulus = modulus.key().equals("k");
    BigDecimal square = isModulus ? modulusValue.pow(2) : modulusValue;
    Modulus given;
    if (square.compareTo(HALF) > 0) {
      given = small(BigDecimal.ONE.subtract(square), backend).complement();
    } else {
      given = small(square, backend);
    }
    return modulus.key().equals("m1") ? given.complement() : given;
  }

  /** A parameter that would underflow goes in by its logarithm. */
  private static Modulus small(BigDecimal m, EllipticBackend backend) {
    int decade = m.precision() - m.scale();
    if (decade > -290) {
      return backend.fromParameter(backend.of(m));
    }
    Real mantissa = backend.of(m.scaleByPowerOfTen(-decade));
    return backend.fromLogParameter(mantissa.log().plus(backend.of(10).log().times(decade)));
  }

  private static BigDecimal number(String key, String text) {
    Quantity quantity = Quantities.parse(key, text, Dimension.NUMBER);
    if (quantity.tolerance() != 0) {
      throw new InputException(key, "takes no tolerance");
    }
    return quantity.exact();
  }
}
