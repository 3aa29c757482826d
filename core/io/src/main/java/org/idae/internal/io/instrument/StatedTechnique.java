package org.idae.internal.io.instrument;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.idae.internal.studies.measurement.Technique;
import org.jspecify.annotations.Nullable;

/**
 * A technique as a file names it.
 *
 * @param technique which it is; empty for one that idae does not read
 * @param words the file's name for it
 */
record StatedTechnique(Optional<Technique> technique, String words) {
  /** The first that fits decides: "potentiostatic EIS" is no hold, "pulse amperometry" no sweep. */
  private static final List<Map.Entry<Pattern, Optional<Technique>>> NAMES =
      List.of(
          names("impedance|\\b[pg]?eis(pot|galv|mon)?\\b|mott.?schottky", Technique.IMPEDANCE),
          names(
              "potentiometr|\\bchronop\\b|galvano|open.?circuit|constant current|multi-current"
                  + "|\\b(oc[pv]|corpot|acv)\\b|\\ba\\.?c\\.? voltamm",
              null),
          names(
              "amperometr|chronocoulometr|chronoa|\\bchronoc\\b|bulk electrolysis|potentiostatic"
                  + "|constant (potential|voltage)|multi-potential steps|\\b(ca|ad)\\b",
              Technique.CHRONOAMPEROMETRY),
          names(
              "square.?wave|(diff(erential|\\.)?|normal).?pulse|\\b(o?swv|dn?pv|r?npv)\\b",
              Technique.PULSE),
          names(
              "cyclic.?volt|linear.?(sweep|scan)|staircase volt|potentiodynamic|\\b(cv|lsv)\\b",
              Technique.VOLTAMMETRY));

  /** What a name such as {@code A.C. Impedance} or {@code CHRONOA} says, if anything. */
  static Optional<StatedTechnique> named(String words) {
    String spaced = words.replace('_', ' ');
    return NAMES.stream()
        .filter(entry -> entry.getKey().matcher(spaced).find())
        .findFirst()
        .map(entry -> new StatedTechnique(entry.getValue(), words));
  }

  static Optional<StatedTechnique> of(Technique technique) {
    return Optional.of(new StatedTechnique(Optional.of(technique), technique.toString()));
  }

  boolean is(Technique other) {
    return technique.equals(Optional.of(other));
  }

  private static Map.Entry<Pattern, Optional<Technique>> names(
      String pattern, @Nullable Technique technique) {
    return Map.entry(
        Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), Optional.ofNullable(technique));
  }
}
