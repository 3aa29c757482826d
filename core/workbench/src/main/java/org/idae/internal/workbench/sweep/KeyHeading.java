package org.idae.internal.workbench.sweep;

import static org.idae.internal.api.Spelling.quote;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.internal.io.cases.Quantities;

/**
 * One cell of a table's header: {@code gap (um)}, {@code Gap [µm]}, {@code gap/um}, {@code gap in
 * um}, {@code gap_m} or just {@code gap}.
 *
 * @param text as it was written
 * @param name the text without the unit, spelt as a key is
 * @param unit the unit of cells that carry none; may be empty
 */
public record KeyHeading(String text, String name, String unit) {
  private static final int LONGEST = 200;
  private static final Pattern MARKED_UNIT =
      Pattern.compile("(.+?)[\\s_]*(?:[(\\[{](.*)[)\\]}]|[/,](.+)|[\\s_]in[\\s_](.+))");
  private static final Pattern BREAK = Pattern.compile("[\\s_-]+");
  private static final Set<String> NO_UNIT = Set.of("", "-", "–", "1", "#", "n", "count");
  private static final Set<Dimension> PLAIN_SUFFIXES =
      EnumSet.range(Dimension.NUMBER, Dimension.TEMPERATURE);

  /** Reads a heading. One in capitals has lost the case of its unit, as in {@code GAP (UM)}. */
  public static KeyHeading of(String text, List<Parameter> parameters) {
    KeyHeading written = read(text, text, parameters);
    if (written.fits(parameters) || !text.equals(text.toUpperCase(Locale.ROOT))) {
      return written;
    }
    KeyHeading lowered = read(text, text.toLowerCase(Locale.ROOT), parameters);
    return lowered.fits(parameters) ? lowered : written;
  }

  private boolean fits(List<Parameter> parameters) {
    return parameter(parameters).filter(parameter -> misfit(parameter).isEmpty()).isPresent();
  }

  private static KeyHeading read(String text, String spelling, List<Parameter> parameters) {
    String plain =
        Normalizer.normalize(spelling, Normalizer.Form.NFKC)
            .replaceAll("\\s+", " ")
            .replaceAll("^[#\\s-]+|[:\\s]+$", "");
    if (plain.length() > LONGEST || named(key(plain), parameters).isPresent()) {
      return new KeyHeading(text, key(plain), "");
    }
    // Of the ways to cut `conc_red_mol_per_m3` into a name and a unit, one that names a key wins.
    Optional<KeyHeading> suffixed =
        BREAK
            .matcher(plain)
            .results()
            .map(cut -> split(text, plain.substring(0, cut.start()), plain.substring(cut.end())))
            .filter(heading -> heading.hasUnitAsSuffix(parameters))
            .max(Comparator.comparing(heading -> heading.parameter(parameters).isPresent()));
    Matcher marked = MARKED_UNIT.matcher(plain);
    if (suffixed.filter(heading -> heading.parameter(parameters).isPresent()).isPresent()
        || !marked.matches()) {
      return suffixed.orElse(new KeyHeading(text, key(plain), ""));
    }
    int group = marked.group(2) != null ? 2 : marked.group(3) != null ? 3 : 4;
    return split(text, marked.group(1), marked.group(group));
  }

  /** This heading with the unit that stands in a row of its own below it. */
  public KeyHeading withUnit(String below) {
    return split(text, name, below);
  }

  /** The parameter that it names. */
  public Optional<Parameter> parameter(List<Parameter> parameters) {
    return named(name, parameters);
  }

  /** Whether it has a unit of any kind that is known. */
  boolean hasUnit() {
    return !unit.isEmpty() && Arrays.stream(Dimension.values()).anyMatch(this::measures);
  }

  /** The end of {@code gap_min} or {@code width_h} is a unit only for a key that takes it. */
  private boolean hasUnitAsSuffix(List<Parameter> parameters) {
    return !unit.isEmpty()
        && (fits(parameters) || PLAIN_SUFFIXES.stream().anyMatch(this::measures));
  }

  /** Whether its unit is one of a dimension. */
  public boolean measures(Dimension dimension) {
    return Quantities.measures(unit, dimension);
  }

  /** Why its unit will not do for its parameter, if it will not. */
  Optional<String> misfit(Parameter parameter) {
    if (unit.isEmpty() || measures(parameter.dimension())) {
      return Optional.empty();
    }
    return Optional.of(
        "in the heading %s, %s is no unit of %s; write for example `%s`"
            .formatted(quote(text), quote(unit), parameter.key(), example(parameter)));
  }

  /** The heading that would name a parameter, with this one's unit if that fits. */
  String respelt(Parameter parameter) {
    return !unit.isEmpty() && misfit(parameter).isEmpty()
        ? parameter.key() + " (" + unit + ")"
        : example(parameter);
  }

  /** A good heading for a parameter. */
  static String example(Parameter parameter) {
    String unit =
        parameter
            .example()
            .or(parameter::defaultText)
            .map(text -> text.replaceFirst("^[-+\\d.eE]+ ?", ""))
            .orElse(parameter.dimension().unit());
    return parameter.key() + (parameter.dimension() == Dimension.NUMBER ? "" : " (" + unit + ")");
  }

  private static KeyHeading split(String text, String name, String written) {
    String unit = written.strip().replaceFirst("^[(\\[{](.*)[)\\]}]$", "$1").strip();
    unit = unit.replaceFirst("^(in |/ ?)", "").replaceAll("[_ ]per[_ ]", "/").replace('_', ' ');
    return new KeyHeading(
        text, key(name), NO_UNIT.contains(unit.toLowerCase(Locale.ROOT)) ? "" : unit);
  }

  private static String key(String words) {
    return BREAK.matcher(words.strip().toLowerCase(Locale.ROOT)).replaceAll("-");
  }

  /** Hyphens make no difference, so that {@code widthA} and {@code ConcRed} are found. */
  private static Optional<Parameter> named(String name, List<Parameter> parameters) {
    String letters = name.replaceAll("[-.]", "");
    return parameters.stream().filter(p -> p.key().replace("-", "").equals(letters)).findFirst();
  }
}
