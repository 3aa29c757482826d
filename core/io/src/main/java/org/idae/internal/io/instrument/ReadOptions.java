package org.idae.internal.io.instrument;

import static org.idae.internal.api.Spelling.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.idae.internal.studies.measurement.Technique;
import org.jspecify.annotations.Nullable;

/** What a user says about a file whose header does not say it. */
public final class ReadOptions {
  static final String COLLECTOR_COLUMN = "collector-column";
  private static final String TECHNIQUE = "technique";
  private static final Parameter AREA = Parameter.of("electrode-area", Dimension.AREA, "");

  /** Every option, in the order of the help. */
  public static final List<Flag> FLAGS = flags();

  /** Everything comes from the file. */
  public static final ReadOptions NONE = from(key -> Optional.empty());

  private final Map<String, String> given;
  private final Optional<Technique> technique;
  private final OptionalDouble area;

  /**
   * One option.
   *
   * @param key its name, without dashes in front
   * @param label what stands for its value in the help
   * @param help one sentence, without its full stop
   * @param ofSpectra whether it concerns impedance only
   */
  public record Flag(String key, String label, String help, boolean ofSpectra) {}

  private ReadOptions(Map<String, String> given) {
    this.given = given;
    this.technique = text(TECHNIQUE).map(ReadOptions::technique);
    this.area =
        text(AREA.key()).stream()
            .map(text -> Values.of(List.of(AREA)).with(AREA.key(), text))
            .mapToDouble(values -> values.quantity(AREA).orElseThrow().value())
            .findFirst();
  }

  /**
   * The options from what was typed for each key of {@link #FLAGS}.
   *
   * @throws InputException if the technique or the area is none
   */
  public static ReadOptions from(Function<String, Optional<String>> typed) {
    Map<String, String> given = new HashMap<>();
    FLAGS.forEach(flag -> typed.apply(flag.key).ifPresent(text -> given.put(flag.key, text)));
    return new ReadOptions(given);
  }

  Optional<String> text(String key) {
    return Optional.ofNullable(given.get(key));
  }

  Optional<Technique> technique() {
    return technique;
  }

  /** The electrode's area in m². */
  OptionalDouble area() {
    return area;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ReadOptions that && given.equals(that.given);
  }

  @Override
  public int hashCode() {
    return given.hashCode();
  }

  private static Technique technique(String typed) {
    List<String> names = Stream.of(Technique.values()).map(Technique::toString).toList();
    int index = names.indexOf(typed.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(TECHNIQUE, quote(typed) + " is none of " + String.join(", ", names));
    }
    return Technique.valueOf(names.get(index).toUpperCase(Locale.ROOT));
  }

  private static List<Flag> flags() {
    List<Flag> flags = new ArrayList<>();
    flags.add(
        new Flag(
            TECHNIQUE,
            "NAME",
            "voltammetry, pulse, chronoamperometry or impedance, whatever the file suggests",
            false));
    for (ColumnRole role : ColumnRole.values()) {
      boolean spectral = role.compareTo(ColumnRole.FREQUENCY) >= 0;
      String how = role == ColumnRole.POTENTIAL ? ", by heading or by number from 1" : "";
      flags.add(
          new Flag(role.columnFlag(), "COLUMN", "The column of " + role.noun() + how, spectral));
      if (role.hasUnit()) {
        flags.add(
            new Flag(role.unitFlag(), "UNIT", "Its unit, such as " + role.examples(), spectral));
      }
      if (role == ColumnRole.CURRENT) {
        flags.add(
            new Flag(COLLECTOR_COLUMN, "COLUMN", "The column of the collector's currents", false));
      }
    }
    flags.add(
        new Flag(AREA.key(), "AREA", "Turns mA/cm2 into a current, and ohm cm2 into ohms", false));
    return List.copyOf(flags);
  }
}
