package org.idae.internal.io.instrument;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.idae.api.InputException;
import org.idae.internal.io.input.InputFile;

/**
 * What an instrument file holds.
 *
 * @param path the file
 * @param format what its content shows it to be
 * @param curves at least one curve
 * @param warnings what was left out or overridden, each with its place
 */
public record Recording(
    Path path, InstrumentFormat format, List<Curve> curves, List<String> warnings) {

  private static final Pattern JSON = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"");

  /** Binary vendor files carry no common mark, so the extension only picks the advice. */
  private static final Map<String, String> EXPORT_ADVICE =
      Map.of(
          ".mpr", "in EC-Lab choose Experiment, Export as Text",
          ".nox", "in NOVA export the data as ASCII",
          ".isc", "in Zahner Thales or Zahner Analysis export the data as text",
          ".bin", "in the CH Instruments program choose File, Convert to Text",
          ".xls", "save it as xlsx or CSV");

  /**
   * Reads a file or a pipe.
   *
   * @throws InputException if it holds no curve that can be read without guessing
   */
  public static Recording read(Path path, ReadOptions options) {
    try (InputFile file = InputFile.open(path, InputFile.TABLE_LIMIT)) {
      InstrumentFormat format = InstrumentFormat.of(file);
      if (format == InstrumentFormat.TABLE && file.binaryKind().isPresent()) {
        throw new InputException(
            "%s: is %s, which idae does not read; %s, and give that file"
                .formatted(path, file.binaryKind().get(), advice(file)));
      }
      RecordingBuilder intake = new RecordingBuilder(path, options);
      // A table may follow a first line of JSON, so the file is still searched for one.
      if (format == InstrumentFormat.TABLE && JSON.matcher(file.head()).lookingAt()) {
        intake.explainIfEmpty(
            intake.fault(
                "is JSON but no PalmSens session; save the data as CSV or xlsx, and give that file"));
      }
      format.read(file, intake);
      return intake.finish(format);
    }
  }

  /**
   * The curve with a number from 1.
   *
   * @throws InputException if there is none
   */
  public Curve curve(int number) {
    int last = curves.get(curves.size() - 1).number();
    if (number < 1 || number > last) {
      throw new InputException(
          "%s: has no curve %d, only %d in all; for a cycle of a curve, fit takes --cycle"
              .formatted(path, number, last));
    }
    return curves.stream()
        .filter(curve -> curve.number() == number)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s: curve %d is of a technique that idae does not read; choose another"
                        .formatted(path, number)));
  }

  private static String advice(InputFile file) {
    String name = file.path().toString().toLowerCase(Locale.ROOT);
    return EXPORT_ADVICE.getOrDefault(
        name.substring(Math.max(0, name.lastIndexOf('.'))),
        "export the data as text or CSV from the instrument's program");
  }
}
