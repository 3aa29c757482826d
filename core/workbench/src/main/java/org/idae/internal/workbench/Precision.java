package org.idae.internal.workbench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.Reading;
import org.idae.internal.api.Backends;
import org.jspecify.annotations.Nullable;

/**
 * A backend and the digits to print. Where the backend's precision can vary, it evaluates twice
 * with different guard digits and raises them until the printed digits agree (Ziv's strategy).
 */
public final class Precision {
  /** The most digits that may be asked for. */
  public static final int MOST_DIGITS = 10_000;

  private static final int FIRST_GUARD = 8;
  private static final int[] MORE_GUARD = {10, 40, 160, 640};
  private static final Pattern NUMBER =
      Pattern.compile("([\\d.,]+)(?:(?:[eE]|\\s*[x×*·]\\s*10\\^)[-+−]?0*(\\d{1,3}))?");

  private final EllipticBackend backend;
  private final int guard;

  private Precision(EllipticBackend backend, int guard) {
    this.backend = backend.withPrecision(backend.digits(), guard).orElse(backend);
    this.guard = guard;
  }

  /** A backend at its own digits. */
  public static Precision of(EllipticBackend backend) {
    return new Precision(backend, FIRST_GUARD);
  }

  /** What {@code --backend} and {@code --digits} ask for; either may be left out. */
  public static Precision choose(Idae idae, @Nullable String backendId, @Nullable Integer digits) {
    if (digits == null) {
      return of(backendId != null ? idae.backend(backendId) : Backends.usual(idae));
    }
    if (digits < 1 || digits > MOST_DIGITS) {
      throw new InputException("digits", digits + " is outside the limits of 1 and " + MOST_DIGITS);
    }
    if (backendId == null && !Backends.isInstalled(idae, "mpfr")) {
      throw new InputException(
          "digits",
          "needs the backend `mpfr`, which is not installed; put the elliptic-mpfr jar back in lib/");
    }
    EllipticBackend backend = idae.backend(backendId != null ? backendId : "mpfr");
    return of(
        backend
            .withPrecision(digits, FIRST_GUARD)
            .orElseThrow(
                () ->
                    new InputException(
                        "digits",
                        "backend `"
                            + backend.id()
                            + "` has a fixed precision; use the backend `mpfr`")));
  }

  /**
   * With guard digits for the numbers in these texts. Without them, two inputs that differ only
   * beyond both working precisions would cancel to the same wrong result twice.
   */
  public Precision forInputs(Collection<String> typed) {
    int longest = 0;
    for (String text : digits() == 0 ? List.<String>of() : typed) {
      Matcher number = NUMBER.matcher(text);
      while (number.find()) {
        int exponent = number.group(2) == null ? 0 : Integer.parseInt(number.group(2));
        longest = Math.max(longest, number.group(1).length() + exponent);
      }
    }
    return new Precision(
        backend, Math.max(guard, FIRST_GUARD + Math.min(longest, 2 * MOST_DIGITS)));
  }

  /** With guard digits for the values of a case. */
  public Precision forCase(Case input) {
    return forInputs(input.given().values());
  }

  /** The backend, with its first guard digits: for work whose digits are not printed. */
  public EllipticBackend backend() {
    return backend;
  }

  /** The digits for a table or report: 0 if results are plain doubles. */
  public int digits() {
    return varies() || backend.digits() > Backends.DOUBLE_DIGITS ? backend.digits() : 0;
  }

  /**
   * The values of a calculation with all printed digits right. It must give equally many values
   * each time. A value that keeps shrinking as the precision grows is rounding noise, and is zero.
   */
  public List<Real> evaluate(Function<EllipticBackend, List<Real>> calculation) {
    List<Real> coarse = calculation.apply(backend);
    if (!varies()) {
      return coarse;
    }
    for (int round = 0; ; round++) {
      EllipticBackend finer =
          backend.withPrecision(digits(), guard + MORE_GUARD[round]).orElseThrow();
      List<Real> fine = new ArrayList<>(calculation.apply(finer));
      boolean last = round == MORE_GUARD.length - 1;
      boolean settled = fine.size() == coarse.size();
      for (int i = 0; settled && i < fine.size(); i++) {
        settled = agree(coarse.get(i), fine.get(i));
        if (!settled && last && isNoise(fine.get(i), MORE_GUARD[round] - 40)) {
          fine.set(i, finer.of(0));
          settled = true;
        }
      }
      if (settled) {
        return fine;
      }
      if (last) {
        throw new InputException(
            "digits",
            "a result does not settle to " + digits() + " digits, as happens on a singularity");
      }
      coarse = fine;
    }
  }

  /** Readings with all printed digits right. */
  public List<Reading> readings(Function<EllipticBackend, List<Reading>> calculation) {
    List<Reading> readings = new ArrayList<>();
    List<Real> values =
        evaluate(
            working -> {
              readings.clear();
              readings.addAll(calculation.apply(working));
              return readings.stream().map(Reading::value).toList();
            });
    for (int i = 0; i < values.size(); i++) {
      Reading reading = readings.get(i);
      readings.set(
          i, new Reading(reading.name(), reading.label(), reading.dimension(), values.get(i)));
    }
    return readings;
  }

  private boolean varies() {
    return backend.withPrecision(backend.digits(), guard).isPresent();
  }

  private boolean agree(Real coarse, Real fine) {
    if (!coarse.isFinite() || !fine.isFinite() || coarse.signum() == 0 || fine.signum() == 0) {
      return coarse.isFinite() == fine.isFinite() && coarse.signum() == fine.signum();
    }
    return isBelow(fine.minus(coarse).over(fine), digits() + 1);
  }

  private boolean isNoise(Real value, int moreDigits) {
    return value.isFinite() && isBelow(value, digits() + moreDigits);
  }

  private static boolean isBelow(Real value, int decimals) {
    return value.abs().compareTo(value.backend().of(BigDecimal.ONE.scaleByPowerOfTen(-decimals)))
        < 0;
  }
}
