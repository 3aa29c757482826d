package org.idae.api.units;

import static org.idae.internal.api.Spelling.quote;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.idae.api.InputException;

/** Reads a number, its unit and its tolerance. */
final class QuantityParser {
  private static final int LONGEST_TEXT = 20_000;
  private static final int LARGEST_EXPONENT = 300;
  private static final Pattern TERM =
      Pattern.compile(
          "([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+))(?:(?:[eE]|\\s*[x×*·]\\s*10(?:\\^|(?=-)))([-+]?\\d{1,9}))?\\s*(.*)");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern PLUS_MINUS = Pattern.compile("±|\\+/?-");
  private static final Pattern BRACKETED = Pattern.compile("\\((.*)\\)(.*)");
  private static final Pattern BEFORE_RAISED = Pattern.compile("(?<=\\d)(?=[⁰¹²³⁴-⁹⁺⁻])");
  private static final Pattern DASH = Pattern.compile("[−–‐]");
  private static final Pattern MORE_DIGITS = Pattern.compile("[.,']?\\d(?!/).*");
  private static final Set<String> CELSIUS = Set.of("C", "°C", "oC", "degC", "° C");

  private final String typed;
  private final Dimension dimension;

  QuantityParser(String typed, Dimension dimension) {
    this.typed = typed;
    this.dimension = dimension;
  }

  Quantity parse() {
    if (typed.length() > LONGEST_TEXT) {
      throw fault("is longer than the limit of " + LONGEST_TEXT + " characters");
    }
    String text = normalised();
    if (text.isEmpty()) {
      throw new InputException("the value is empty; write " + likeThis());
    }
    Matcher bracketed = BRACKETED.matcher(text);
    String[] parts =
        PLUS_MINUS.split(bracketed.matches() ? bracketed.group(1) + bracketed.group(2) : text, -1);
    if (parts.length > 2) {
      throw fault("has more than one tolerance");
    }
    Term value = term(parts[0]);
    if (parts.length == 1) {
      return new Quantity(dimension, inSi(value, true), 0, typed.strip());
    }
    Term spread = term(parts[1]);
    if (spread.number.signum() < 0) {
      throw fault("has a negative tolerance");
    }
    boolean relative = spread.unit.equals("%") && !value.unit.equals("%");
    Fraction si = inSi(relative ? value : value.orUnitOf(spread), true);
    if (relative && dimension == Dimension.TEMPERATURE && CELSIUS.contains(value.unit)) {
      throw fault("is ambiguous: give the tolerance of a Celsius temperature in degrees");
    }
    Fraction deviation = relative ? si.percent(spread.number) : inSi(spread.orUnitOf(value), false);
    return new Quantity(dimension, si, deviation.toDouble(), typed.strip());
  }

  private String normalised() {
    // A raised exponent after a digit, as in 10³, must not melt into that number.
    String marked = BEFORE_RAISED.matcher(typed).replaceAll("^");
    return DASH.matcher(Normalizer.normalize(marked, Normalizer.Form.NFKC)).replaceAll("-").strip();
  }

  private Term term(String text) {
    Matcher term = TERM.matcher(text.strip());
    if (!term.matches()) {
      throw fault("is not " + dimension.noun() + "; write " + likeThis());
    }
    String digits = term.group(1);
    if (GROUPED.matcher(digits).matches() && term.group(2) == null) {
      throw fault(
          "is ambiguous: write " + digits.replace(",", "") + " or " + digits.replace(',', '.'));
    }
    if (MORE_DIGITS.matcher(term.group(3)).matches()) {
      throw fault("is not one number; write it without separators between thousands");
    }
    BigDecimal number = new BigDecimal(digits.replace(',', '.'));
    int exponent = term.group(2) == null ? 0 : Integer.parseInt(term.group(2));
    if (number.signum() == 0) {
      return new Term(BigDecimal.ZERO, term.group(3));
    }
    if (Math.abs((long) exponent + number.precision() - number.scale() - 1) > LARGEST_EXPONENT) {
      throw fault("is out of range: a size must lie between 1e-300 and 1e300");
    }
    return new Term(number.scaleByPowerOfTen(exponent), term.group(3));
  }

  private Fraction inSi(Term term, boolean absolute) {
    boolean temperature = dimension == Dimension.TEMPERATURE;
    if (temperature && CELSIUS.contains(term.unit)) {
      return Fraction.of(absolute ? term.number.add(UnitPrinter.ICE_POINT) : term.number);
    }
    if (term.unit.isEmpty() && dimension != Dimension.NUMBER) {
      // Zero is the same in every unit, except on a temperature scale.
      if (term.number.signum() == 0 && !temperature) {
        return Fraction.of(BigDecimal.ZERO);
      }
      throw fault("needs a unit; write " + likeThis());
    }
    Unit unit =
        Unit.parse(term.unit)
            .orElseThrow(
                () -> fault("has the unknown unit " + quote(term.unit) + "; write " + likeThis()));
    if (!unit.measures(dimension)) {
      String found =
          Arrays.stream(Dimension.values())
              // Whoever writes F for a temperature, or C for anything but a charge, means degrees.
              .filter(
                  other -> !CELSIUS.contains(term.unit) && !(temperature && term.unit.equals("F")))
              .filter(unit::measures)
              .map(other -> other.noun() + ", ")
              .findFirst()
              .orElse("");
      throw fault("is " + found + "not " + dimension.noun() + "; write " + likeThis());
    }
    return Fraction.of(term.number, unit);
  }

  private String likeThis() {
    return "for example `" + dimension.example() + "`";
  }

  private InputException fault(String what) {
    return new InputException(quote(typed) + " " + what);
  }

  private record Term(BigDecimal number, String unit) {
    Term orUnitOf(Term other) {
      return unit.isEmpty() ? new Term(number, other.unit) : this;
    }
  }
}
