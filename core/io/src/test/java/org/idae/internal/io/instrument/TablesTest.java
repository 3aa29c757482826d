package org.idae.internal.io.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.idae.internal.io.instrument.FormatsTest.assertPoints;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.idae.api.InputException;
import org.idae.internal.studies.measurement.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people make them. */
class TablesTest {
  private static final String ROWS = "\n100,1.5\n200,-2.5\n300,4\n";
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "E/mV,I/uA",
        "E (mV),I (uA) (F)",
        "E (mV),I (uA) 2x diluted",
        "E (mV),Chip 3/4 (uA)",
        "Negative electrode potential (mV),I (uA)",
        "E (mV),I (uA) after 5 min",
        "VOLTAGE [MV],CURRENT [UA]",
        "E vs Ag/AgCl (mV),i (μA)",
        "Potential (mV vs. SCE),Current (ÂµA)",
        "potential in millivolts,current in microamps",
        "Spannung（mV）,Strom（µA）",
        "Potential,Current\nmV,µA",
        "x,y\n(mV),(uA)",
        "E (mV),I (uA)\nmV,uA",
        "Run 7\nScan rate,10\nRange,0,1\n\nset,measured\nE_mV,I_uA"
      })
  void takesUnitsFromTheHeader(String header) throws IOException {
    Recording recording = read(header + ROWS, ReadOptions.NONE);
    assertPoints(recording.curves().get(0).generator().measurement(), 1.5e-6, -2.5e-6, 4e-6);
    assertThat(recording.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Potential,Current (A)|--potential-unit",
        "E (V),Current|--current-unit",
        "E (V),Current A|--current-unit",
        "E (V),Current (1e-6 A)|--current-unit",
        "E (V),I x10^5 (A)|--current-column",
        "E (V),j (mA cm⁻²)|--electrode-area",
        "E (V),log(I/A)|--current-column",
        "E (V),log10 Current (A)|--current-column",
        "E (V),1/I (mA)|--current-column",
        "E (V),I (10 uA)|--current-unit",
        "E (V),Current [0.1 mA]|--current-unit",
        "E (V),I/100 (nA)|--current-unit",
        "E (V),I (A) / 1000|--current-unit",
        "E (V),1000*I (A)|--current-column",
        "E (V),I^2 (A)|--current-unit",
        "x,y|--potential-column and --current-column",
        "A title|the table has no header",
        "Left (V),Right (V),I (A)|--potential-column"
      })
  void namesTheFlagThatSettlesADoubt(String header, String mend) {
    assertThatThrownBy(() -> read(header + ROWS, ReadOptions.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("data, line ")
        .hasMessageContaining(mend);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"x,y|X|y", "x,y|1|2", "A title|1|2"})
  void takesColumnsUnitsAndAreaFromTheOptions(String header, String potential, String current)
      throws IOException {
    ReadOptions options =
        TechniquesTest.options(
            "potential-column=%s current-column=%s potential-unit=mV current-unit=uA/cm2 electrode-area=2cm2"
                .formatted(potential, current));
    assertPoints(
        read(header + ROWS, options).curves().get(0).generator().measurement(), 3e-6, -5e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"400,NaN", "400,", "--,5", "n/a,n/a", "400,1.5e-", "Mean,1", "Aborted"})
  void warnsOfWhatItLeavesOutAtTheEnd(String last) throws IOException {
    Recording recording = read("E/mV,I/uA" + ROWS + last, ReadOptions.NONE);
    assertPoints(recording.curves().get(0).generator().measurement());
    assertThat(recording.warnings()).singleElement().asString().contains("line 5");
  }

  @Test
  void refusesADamagedRowInsideATable() {
    assertThatThrownBy(() -> read("E/mV,I/uA\n50,about 1" + ROWS, ReadOptions.NONE))
        .hasMessageContaining("line 2: `about 1` in column 2 is not a number");
    assertThatThrownBy(() -> read("E/V,I/uA\n0,1,1,5\n0,2,2,5\n", ReadOptions.NONE))
        .hasMessageContaining("both decimal marks and separators");
  }

  @Test
  void leavesOutALastNumberThatLostItsExponent() throws IOException {
    Recording recording =
        read("E/V,I/A\n" + "0.1,1.5e-10\n".repeat(6) + "0.2,1.5e-1", ReadOptions.NONE);
    assertThat(recording.curves().get(0).generator().measurement().size()).isEqualTo(6);
    assertThat(recording.warnings()).singleElement().asString().contains("cut in the middle");
  }

  @Test
  void makesACurveOfEachCurrentColumnAndEachTable() throws IOException {
    String text = "E (V),1 mM (uA),2 mM (uA)\n0.1,1,2\n\nE (V),I (nA)\n0.1,3\n";
    assertThat(read(text, ReadOptions.NONE).curves())
        .extracting(curve -> curve.generator().measurement().value(Variable.CURRENT, 0))
        .containsExactly(1e-6, 2e-6, 3e-9);
  }

  @Test
  void refusesUnitsThatContradictTheHeadings() {
    assertThatThrownBy(() -> read("E (V),I (uA)\nmV,uA" + ROWS, ReadOptions.NONE))
        .hasMessageContaining("line 2: `mV` in column 1 contradicts `E (V)`");
  }

  @Test
  void readsLabelsHoweverTheirNumbersAreSpelt() throws IOException {
    String text =
        "curve,electrode,cycle,E/V,I/A\n1,1,1,0,1\n1.0,1,1.0,1,1\n1,1,n/a,2,1\n1,2.0,1,0,1\n1,3,1,0,1";
    List<Curve> curves = read(text, ReadOptions.NONE).curves();
    assertThat(curves)
        .extracting(curve -> curve.generator().measurement().size())
        .containsExactly(3, 1);
    assertThat(curves.get(0).generator().cycles()).isEqualTo(1);
    assertThat(curves.get(0).collector()).isPresent();
  }

  @Test
  void findsCyclesWhereThePotentialPassesItsStart() throws IOException {
    String text = "E/V,I/A\n" + "0 1 2 1 0 -1 0 1 2 1 0 -1 0 1 ".replace(" ", ",1\n");
    Channel channel = read(text, ReadOptions.NONE).curves().get(0).generator();
    assertThat(IntStream.range(0, 14).map(channel::cycle))
        .containsExactly(1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2);
  }

  @Test
  void saysHowToExportABinaryFile() throws IOException {
    Path file =
        Files.writeString(folder.resolve("run"), "BIO-LOGIC MODULAR FILE" + "\0".repeat(99));
    assertThatThrownBy(() -> Recording.read(file, ReadOptions.NONE))
        .hasMessageContaining("in EC-Lab choose Experiment, Export as Text");
  }

  @Test
  void refusesMoreThanFiveMillionPoints() {
    RecordingBuilder intake = new RecordingBuilder(folder, ReadOptions.NONE);
    IntStream.range(0, 5_000_000).forEach(i -> intake.countPoint());
    assertThatThrownBy(intake::countPoint).hasMessageContaining("limit of 5 million points");
  }

  @Test
  void warnsOfAColumnThatHasNoHeading() throws IOException {
    assertThat(read("E/V,I/A\n1,0.1,1.5\n2,0.2,2.5\n", ReadOptions.NONE).warnings())
        .singleElement()
        .asString()
        .contains("line 2: has 3 cells under 2 headings");
  }

  @Test
  void aMinusTurnsAPotentialRoundAndIsMentionedOfACurrent() throws IOException {
    Recording file = read("−E (mV),-I (uA)\n-100,1.5\n-200,-2.5\n-300,4\n", ReadOptions.NONE);
    assertPoints(file.curves().get(0).generator().measurement(), 1.5e-6, -2.5e-6, 4e-6);
    assertThat(file.warnings()).singleElement().asString().contains("`-I (uA)` keep the sign");
  }

  @Test
  void aMinusMayStandInBrackets() throws IOException {
    Recording file =
        read("f (Hz),Z' (ohm),(-Z'') (ohm)\n1000,110,20\n100,150,60\n", ReadOptions.NONE);
    assertThat(file.curves().get(0).generator().measurement().value(Variable.Z_IMAG, 0))
        .isEqualTo(-20);
  }

  @Test
  void aMinusCountsAmongTheFixedColumnsOfZPlot() throws IOException {
    Recording file =
        read(
            "ZPLOT2 ASCII\nFreq(Hz)\tAmpl\tBias\tTime(Sec)\tZ'(a)\t-Z''(b)\n1000\t0.01\t0\t1\t110\t20\n",
            ReadOptions.NONE);
    assertThat(file.curve(1).generator().measurement().value(Variable.Z_IMAG, 0)).isEqualTo(-20);
  }

  @Test
  void namesTheHeadingsAboveTheTimesOfAClock() {
    assertThatThrownBy(
            () -> read("Time (hh:mm:ss),I (uA)\n00:00:01,1\n00:00:02,2\n", ReadOptions.NONE))
        .hasMessageContaining("line 1: no heading names a potential or a time");
  }

  @Test
  void saysThatJsonIsNoTable() {
    assertThatThrownBy(
            () -> read("[\n  {\"potential_V\": 0.1, \"current_A\": 1}\n]", ReadOptions.NONE))
        .hasMessageContaining("is JSON")
        .hasMessageContaining("CSV");
  }

  private Recording read(String text, ReadOptions options) throws IOException {
    return Recording.read(Files.writeString(folder.resolve("data"), text), options);
  }
}
