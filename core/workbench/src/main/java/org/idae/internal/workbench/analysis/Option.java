package org.idae.internal.workbench.analysis;

import java.util.stream.Stream;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;

/**
 * One setting of an analysis: a flag of its command, and a control of its view.
 *
 * @param parameter its key and help; for a {@link Kind#VALUE}, also what it accepts
 * @param kind how it is given
 * @param valueLabel what the help calls its value
 * @param count how many values it takes
 * @param control where the window shows it
 * @param preset for a {@link Control#FIXED} one, the value that the window gives it; otherwise what
 *     its empty field shows, if not the parameter's default or example
 */
public record Option(
    Parameter parameter,
    Kind kind,
    String valueLabel,
    Count count,
    Control control,
    String preset) {
  /** How an option is given. */
  public enum Kind {
    VALUE,
    SWITCH,
    INPUT_FILE,
    OUTPUT_FILE
  }

  /** How many values an option takes. */
  public enum Count {
    ONE,
    REPEATED,
    /** Repeated, or parted by commas. */
    LISTED
  }

  /** Where the window shows an option. */
  public enum Control {
    SHOWN,
    /** Shown, and at first filled with its example. */
    FILLED,
    /** Behind "More options". */
    FURTHER,
    /** Behind "Columns of a spectrum", which is among the further options. */
    SPECTRAL,
    /** Not shown, and always given the preset. */
    FIXED,
    NONE
  }

  /** A quantity, a count or a choice, which the parameter checks. */
  public static Option of(Parameter parameter) {
    String label =
        !parameter.choices().isEmpty()
            ? "WORD"
            : parameter.isCount() ? "N" : parameter.dimension().name();
    return new Option(parameter, Kind.VALUE, label, Count.ONE, Control.SHOWN, "");
  }

  /** A quantity within the usual bounds of its dimension, which may be left out. */
  public static Option quantity(String key, Dimension dimension, String help) {
    return of(Parameter.of(key, dimension, help).optional());
  }

  /** A choice among the texts of an enum's constants, of which the first is the default. */
  public static Option choice(String key, String help, Object[] constants) {
    return of(Parameter.choice(key, help, Stream.of(constants).map(Object::toString).toList()));
  }

  /** Text, which the analysis reads itself. */
  public static Option text(String key, String valueLabel, String help) {
    return plain(key, Kind.VALUE, valueLabel, help, Control.SHOWN);
  }

  /** Something that is on or off. */
  public static Option toggle(String key, String help) {
    return plain(key, Kind.SWITCH, "", help, Control.SHOWN);
  }

  /** A file to read, which no output may replace. */
  public static Option input(String key, String valueLabel, String help) {
    return plain(key, Kind.INPUT_FILE, valueLabel, help, Control.NONE);
  }

  /** A file that the analysis writes itself. */
  public static Option output(String key, String valueLabel, String help) {
    return plain(key, Kind.OUTPUT_FILE, valueLabel, help, Control.NONE);
  }

  /** The name of its flag. */
  public String key() {
    return parameter.key();
  }

  /** Taking several values, which only a command line can give. */
  public Option taking(Count values) {
    return new Option(parameter, kind, valueLabel, values, Control.NONE, "");
  }

  /** With another place in the window. */
  public Option shown(Control place) {
    return shown(place, preset);
  }

  /** With another place in the window, and its {@link #preset}. */
  public Option shown(Control place, String text) {
    return new Option(parameter, kind, valueLabel, count, place, text);
  }

  /** With the words that its empty field shows. */
  public Option hinting(String words) {
    return shown(control, words);
  }

  private static Option plain(String key, Kind kind, String label, String help, Control control) {
    Parameter named = Parameter.of(key, Dimension.NUMBER, help).optional();
    return new Option(named, kind, label, Count.ONE, control, "");
  }
}
