package org.idae.internal.io.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.idae.internal.studies.measurement.Technique;
import org.idae.internal.studies.measurement.Variable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Checks a folder of real exports, which are other people's data, against its expected values. */
@EnabledIfSystemProperty(named = "idae.instruments", matches = ".+")
class RealFilesTest {
  private static final Pattern SECOND_CHANNEL =
      Pattern.compile("Second channel: (\\d+) points, first (\\S+) A, last (\\S+) A, sum (\\S+) A");

  @TestFactory
  Stream<DynamicTest> givesTheExpectedValues() throws IOException {
    return each("expected.csv", RealFilesTest::check);
  }

  @TestFactory
  Stream<DynamicTest> tellsTheTechniquesApart() throws IOException {
    return each("expected_techniques.csv", RealFilesTest::checkTechnique);
  }

  private static Stream<DynamicTest> each(String name, BiConsumer<Path, NamedCsvRecord> check)
      throws IOException {
    Path folder = Path.of(System.getProperty("idae.instruments"));
    try (CsvReader<NamedCsvRecord> table =
        CsvReader.builder().ofNamedCsvRecord(folder.resolve(name))) {
      return table.stream().toList().stream()
          .map(
              row ->
                  DynamicTest.dynamicTest(
                      row.getField("file"),
                      () -> check.accept(folder.resolve(row.getField("file")), row)));
    }
  }

  private static void check(Path file, NamedCsvRecord row) {
    if (row.getField("vendor_format").contains("(binary)")) {
      assertThatThrownBy(() -> Recording.read(file, ReadOptions.NONE))
          .hasMessageContaining("export the data as text");
      return;
    }
    List<Curve> curves = Recording.read(file, ReadOptions.NONE).curves();
    assertThat(curves).extracting(Curve::technique).containsOnly(Technique.VOLTAMMETRY);
    List<Channel> first = curves.stream().map(Curve::generator).toList();
    for (String quantity : List.of("potential_V", "current_A")) {
      compare(
          values(first, quantity.equals("current_A") ? Variable.CURRENT : Variable.POTENTIAL),
          Stream.of("points", "first_" + quantity, "last_" + quantity, "sum_" + quantity)
              .map(row::getField));
    }
    List<Channel> second = curves.stream().flatMap(curve -> curve.collector().stream()).toList();
    assertThat(second.isEmpty() ? "1" : "2").isEqualTo(row.getField("current_channels"));
    Matcher stated = SECOND_CHANNEL.matcher(row.getField("notes"));
    if (stated.find()) {
      compare(
          values(second, Variable.CURRENT), IntStream.rangeClosed(1, 4).mapToObj(stated::group));
    }
  }

  private static void checkTechnique(Path file, NamedCsvRecord row) {
    ReadOptions options =
        file.endsWith("plain_eis.csv")
            ? TechniquesTest.options(
                "frequency-column=1 frequency-unit=Hz z-real-column=2 z-real-unit=ohm z-imag-column=3 z-imag-unit=ohm")
            : ReadOptions.NONE;
    TechniquesTest.assertSums(
        Recording.read(file, options),
        row.getField("technique"),
        Integer.parseInt(row.getField("points")),
        Stream.of("sum_x", "sum_y", "sum_z").map(row::getField).collect(Collectors.joining(" ")),
        1e-7);
  }

  private static double[] values(List<Channel> channels, Variable variable) {
    return channels.stream()
        .flatMapToDouble(channel -> Arrays.stream(channel.measurement().toArray(variable)))
        .toArray();
  }

  /** The table gives the count, and the first value, the last and the sum to 12 digits. */
  private static void compare(double[] values, Stream<String> stated) {
    double[] expected = stated.mapToDouble(Double::parseDouble).toArray();
    double total = Arrays.stream(values).map(Math::abs).sum();
    assertThat(values).hasSize((int) expected[0]);
    assertThat(values[0]).isCloseTo(expected[1], within(1e-9 * Math.abs(expected[1])));
    assertThat(values[values.length - 1])
        .isCloseTo(expected[2], within(1e-9 * Math.abs(expected[2])));
    assertThat(Arrays.stream(values).sum()).isCloseTo(expected[3], within(1e-10 * total));
  }
}
