package org.idae.internal.io.instrument;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.idae.api.InputException;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Variable;

class DamagedFilesTest {
  private static final String DEBRIS = "\n\t,;.\"-eE09{}[]:() \0\377";
  private final List<byte[]> originals = new ArrayList<>();

  DamagedFilesTest() throws IOException {
    Stream.of(
            "chi_two.txt",
            "gamry.dta",
            "gamry_two.dta",
            "biologic.mpt",
            "nova_two.txt",
            "palmsens.csv",
            "palmsens.pssession",
            "versastudio.par",
            "corrware.cor",
            "squidstat.csv",
            "ivium.idf",
            "ivium_wrt_ocp.idf",
            "eis_biologic.mpt",
            "eis_zplot.z",
            "eis_versastudio.par",
            "ca_chi.txt",
            "swv_gamry.dta",
            "dropview_cv.mtc",
            "idae_two.csv")
        .map(FormatsTest::fixture)
        .forEach(originals::add);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Data");
      sheet.value(0, 0, "E (V)");
      sheet.value(0, 1, "I (A)");
      sheet.value(1, 0, 0.1);
      sheet.value(1, 1, 1e-6);
    }
    originals.add(bytes.toByteArray());
    originals.add(MprFileTest.file(0, 100, MprFileTest.IDS));
  }

  @Property(tries = 600, seed = "4")
  void aDamagedFileGivesFiniteNumbersOrAMessageThatNamesIt(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = originals.get(random.nextInt(originals.size()));
    for (int blows = 1 + random.nextInt(3); blows > 0 && bytes.length > 0; blows--) {
      bytes = damage(bytes, random);
    }
    Path file = Files.write(Files.createTempFile("damaged", ""), bytes);
    try {
      for (Curve curve : Recording.read(file, ReadOptions.NONE).curves()) {
        Measurement points = curve.generator().measurement();
        assertThat(points.size()).isPositive();
        assertThat(
                Stream.of(Variable.values())
                    .filter(points::has)
                    .flatMapToDouble(variable -> Arrays.stream(points.toArray(variable))))
            .allMatch(Double::isFinite);
      }
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith(file.toString()).doesNotContain("Exception", "null");
    } finally {
      Files.delete(file);
    }
  }

  private static byte[] damage(byte[] bytes, Random random) {
    int at = random.nextInt(bytes.length);
    int end = Math.min(bytes.length, at + 1 + random.nextInt(30));
    StringBuilder text = new StringBuilder(new String(bytes, ISO_8859_1));
    switch (random.nextInt(4)) {
      case 0 -> text.delete(at, end);
      case 1 -> text.insert(random.nextInt(bytes.length), text.substring(at, end));
      case 2 -> text.setCharAt(at, DEBRIS.charAt(random.nextInt(DEBRIS.length())));
      default -> text.setLength(at);
    }
    return text.toString().getBytes(ISO_8859_1);
  }
}
