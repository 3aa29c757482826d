package org.idae.internal.io.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.idae.internal.io.input.FormatSection.Token;

/** Lays the digits of a number that is not negative into the places of a format. */
final class ShownNumber {
  /** A spreadsheet shows no more. */
  private static final MathContext DIGITS = new MathContext(15);

  private final FormatSection section;
  private final List<Token> tokens;
  private final String[] shown;

  private ShownNumber(FormatSection section) {
    this.section = section;
    this.tokens = section.tokens();
    this.shown =
        tokens.stream().map(t -> t.code().equals(",") ? "" : t.text()).toArray(String[]::new);
  }

  static String of(BigDecimal size, FormatSection section) {
    return new ShownNumber(section).show(size.round(DIGITS).scaleByPowerOfTen(section.decade()));
  }

  private String show(BigDecimal value) {
    int general = Math.min(find("general"), find("@"));
    int slash = find("/");
    if (general < shown.length) {
      BigDecimal bare = value.stripTrailingZeros();
      shown[general] = Math.abs(decadeOf(bare)) < 15 ? bare.toPlainString() : bare.toString();
    } else if (slash > 0
        && slash < shown.length - 1
        && tokens.get(slash - 1).isDigit()
        && shown[slash + 1].matches("[\\d#?]")) {
      fillFraction(value, slash);
    } else {
      fillDecimal(value);
    }
    return String.join("", shown);
  }

  private void fillDecimal(BigDecimal value) {
    int e = Math.min(find("e+"), find("e-"));
    int point = Math.min(find("."), e);
    int[] whole = places(0, point);
    int[] decimals = places(point, e);
    int exponent = 0;
    if (e < shown.length) {
      // With several places before the point, the exponent is a multiple of their number.
      int step = Math.max(1, whole.length);
      exponent = Math.floorDiv(decadeOf(value), step) * step;
      if (decadeOf(rounded(value, exponent, decimals.length)) >= step) {
        exponent += step;
      }
      shown[e] = shown[e].charAt(0) + (exponent < 0 ? "-" : shown[e].endsWith("+") ? "+" : "");
      fillWhole(String.valueOf(Math.abs(exponent)), places(e, shown.length));
    }
    String[] parts =
        (rounded(value, exponent, decimals.length).toPlainString() + ".").split("\\.", -1);
    boolean trailing = true;
    for (int i = decimals.length - 1; i >= 0; i--) {
      char digit = parts[1].charAt(i);
      trailing &= digit == '0' && !shown[decimals[i]].equals("0");
      shown[decimals[i]] = trailing ? "" : String.valueOf(digit);
    }
    if (whole.length == 0 && point < e && !parts[0].equals("0")) {
      shown[point] = parts[0] + ".";
    }
    fillWhole(parts[0], whole);
    if (IntStream.range(0, point).anyMatch(section::groupsAt)) {
      group(whole);
    }
  }

  /** The nearest fraction whose denominator is the format's own, or fits its places. */
  private void fillFraction(BigDecimal value, int slash) {
    int start = slash;
    while (start > 0 && tokens.get(start - 1).isDigit()) {
      start--;
    }
    StringBuilder below = new StringBuilder();
    for (int i = slash + 1; i < shown.length && shown[i].matches("[\\d#?]"); i++) {
      below.append(shown[i]);
      shown[i] = "";
    }
    boolean fixed = below.toString().matches("[1-9]\\d{0,3}");
    int most =
        fixed
            ? Integer.parseInt(below.toString())
            : (int) Math.pow(10, Math.min(4, below.length())) - 1;
    double x = value.doubleValue();
    int best = fixed ? most : 1;
    for (int d = best; d <= most; d++) {
      if (Math.abs(Math.rint(x * d) / d - x) < Math.abs(Math.rint(x * best) / best - x)) {
        best = d;
      }
    }
    int[] whole = places(0, start);
    long above = Math.round(x * best);
    long units = whole.length == 0 ? 0 : above / best;
    fillWhole(String.valueOf(units), whole);
    fillWhole(String.valueOf(above - units * best), places(start, slash));
    shown[slash] = above != units * best ? "/" + best : units == 0 ? "0" : "";
  }

  /** From the right; the first place takes all the digits that are left. */
  private void fillWhole(String number, int[] places) {
    String rest = number.equals("0") ? "" : number;
    for (int i = places.length - 1; i >= 0; i--) {
      int cut = i == 0 ? 0 : Math.max(0, rest.length() - 1);
      boolean padded = rest.isEmpty() && shown[places[i]].equals("0");
      shown[places[i]] = padded ? "0" : rest.substring(cut);
      rest = rest.substring(0, cut);
    }
  }

  private void group(int[] places) {
    StringBuilder digits = new StringBuilder();
    for (int place : places) {
      digits.append(shown[place]);
      shown[place] = "";
    }
    shown[places[places.length - 1]] = digits.toString().replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",");
  }

  private int[] places(int from, int to) {
    return IntStream.range(from, to).filter(i -> tokens.get(i).isDigit()).toArray();
  }

  /** The index of a code, or the number of tokens if there is none. */
  private int find(String code) {
    return IntStream.range(0, shown.length)
        .filter(i -> tokens.get(i).code().equals(code))
        .findFirst()
        .orElse(shown.length);
  }

  private static BigDecimal rounded(BigDecimal value, int exponent, int decimals) {
    return value.scaleByPowerOfTen(-exponent).setScale(decimals, RoundingMode.HALF_UP);
  }

  private static int decadeOf(BigDecimal value) {
    return value.signum() == 0 ? 0 : value.precision() - value.scale() - 1;
  }
}
