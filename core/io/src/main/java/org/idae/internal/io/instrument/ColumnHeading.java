package org.idae.internal.io.instrument;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.idae.api.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * What the heading of a column says.
 *
 * @param name its letters and digits without the unit, in lower case; Z′ is {@code zreal}
 * @param unit its unit, if it states a plain one
 * @param negated whether it holds the negative of what it names, as −Im(Z) does
 * @param indirect whether it is a mean or an amplitude, as EC-Lab's {@code <I>} and {@code |I|} are
 */
record ColumnHeading(String name, @Nullable HeadingUnit unit, boolean negated, boolean indirect) {
  /** The rank of a column that cannot hold what is sought. */
  static final int UNFIT = 100;

  private static final int LONGEST = 200;

  /** A factor such as 1e-6 or ×10⁵ beside a unit, which authors mean in opposite ways. */
  private static final Pattern FACTOR =
      Pattern.compile("(?i)\\de[-+−]?\\d|10\\^|10[-−]\\d|[x×*] ?10|[)\\]] ?/ ?10+$");

  /** What stands before the unit of {@code I (10 µA)}, {@code 1000*I (A)} or {@code I^2 (A)}. */
  private static final Pattern PLAIN_FACTOR =
      Pattern.compile(
          "(?i).*[(\\[/]\\s*\\d[\\d.,]*\\s+"
              + "|\\d[\\d.]*\\s*[x×*·]\\s*(\\p{L}|current|potential)\\W*"
              + "|(\\p{L}|current|potential)\\s*[×*·/^]\\s*\\d[\\d.]*\\W*");

  /**
   * A logarithm, root or reciprocal, as of a Tafel or Koutecký-Levich plot, is not the quantity.
   */
  private static final Pattern DERIVED =
      Pattern.compile("(?i)[-−\\s]*((log|lg|ln|sqrt)(_?10|[ij])?(?!\\p{L})|√|1 ?/)");

  private static final Pattern MINUS =
      Pattern.compile("(?i)\\s*(\\(?[-−–]|(neg(ative)?|minus)[.\\s_]*)");
  private static final Pattern TWO_PRIMES = Pattern.compile("(?<=[ZzYy]) ?(['′’`]{2}|[\"”])");
  private static final Pattern ONE_PRIME = Pattern.compile("(?<=[ZzYy]) ?['′’`]");

  /** ZPlot letters its two columns of ohms. */
  private static final Pattern LETTERED = Pattern.compile("(?<=Zreal|Zimag) ?\\([ab]\\)");

  /** What makes a unit part of a condition, as in "after 5 min" or "50 mV/s". */
  private static final Pattern CONDITION = Pattern.compile(".*(\\d\\s+|[vV]\\s*/\\s*)");

  private static final Pattern COLLECTOR =
      Pattern.compile(
          "we2δ?current|(current|i)(2|b|we2)|i2d|i(ring|col)|(current|i)?(ring|collector).*");

  static ColumnHeading of(String cell) {
    String text = respelt(cell.substring(0, Math.min(LONGEST, cell.length())));
    if (DERIVED.matcher(text).lookingAt()) {
      return new ColumnHeading("", null, false, false);
    }
    Matcher minus = MINUS.matcher(text);
    boolean negated = minus.lookingAt();
    text = negated ? text.substring(minus.end()) : text;
    String name = text;
    HeadingUnit unit = null;
    Matcher found = HeadingUnit.PATTERN.matcher(text);
    while (found.find()) {
      String before = text.substring(0, found.start());
      // "Current A" names a comb as often as it names a unit, and NA is no nanoampere.
      boolean comb = found.group().equalsIgnoreCase("a") && before.matches(".*\\w ");
      boolean condition =
          (unit != null || found.group("electric") == null) && CONDITION.matcher(before).matches();
      // After "I (µA)", an F or an h labels the sample.
      boolean label = unit != null && !name.isEmpty() && found.group("electric") == null;
      if (!comb && !condition && !label && !cell.matches("(?i:#?n/a)|NA")) {
        name = before.replaceFirst("(?i)\\sin\\s*$", "");
        boolean scaled = FACTOR.matcher(text).find() || PLAIN_FACTOR.matcher(before).matches();
        unit = scaled ? null : HeadingUnit.of(found);
      }
    }
    return new ColumnHeading(
        name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", ""),
        unit,
        negated,
        text.startsWith("<") || text.startsWith("|"));
  }

  /** Whether the heading is only a unit, as in a row of units. */
  boolean isBareUnit() {
    return unit != null && name.isEmpty();
  }

  /** How surely this column has a role: 0 is best, and {@link #UNFIT} is not at all. */
  int rank(ColumnRole role) {
    if (unit != null
        ? !unit.measures(role.dimension())
        : name.chars().allMatch(Character::isDigit)) {
      return UNFIT;
    }
    int rank = role.rank(name, unit != null);
    return rank < 0 ? UNFIT : 2 * rank + (indirect ? 1 : 0);
  }

  boolean isCollector() {
    return COLLECTOR.matcher(name).matches()
        && (unit != null ? unit.measures(Dimension.CURRENT) : !name.contains("potential"));
  }

  /** Whether this is the difference of the currents on and off a pulse. */
  boolean isPulseCurrent() {
    return name.matches(ColumnRole.DIFFERENCE) && rank(ColumnRole.CURRENT) < UNFIT;
  }

  /** Undoes UTF-8 that was read as Windows-1252, and spells primes out. */
  private static String respelt(String cell) {
    String mended = cell.replace("Î©", "Ω").replace("Â", "").replace("º", "°").replace("´", "'");
    String text = Normalizer.normalize(mended, Normalizer.Form.NFKC);
    text = ONE_PRIME.matcher(TWO_PRIMES.matcher(text).replaceAll("imag")).replaceAll("real");
    return LETTERED.matcher(text).replaceAll(" (ohm)");
  }
}
