package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where results go: files, their names, and a reader that stops early. */
class DeliveryTest {
  private static final String CHIP = "../examples/microchannel.toml";
  private static final String DESIGN =
      "design " + CHIP + " --min-width 2um --min-gap 5um --span 1mm";

  @TempDir Path folder;

  private Run run(String line) {
    return Run.of(line.replace("@", folder + "/").split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "voltammogram " + CHIP + " --output @wave.png | wave.png is the name of",
        "current " + CHIP + " --output @x.xls | x.xls is the name of",
        "current " + CHIP + " --output @x.dxf | x.dxf is the name of",
        "current " + CHIP + " --output @x.csv --format json | contradicts the name",
        DESIGN + " --save @x.gds | x.gds",
        DESIGN + " --save @x --output @x | same file",
        DESIGN + " --save @x.svg --plot @x.svg | same file",
        "field " + CHIP + " --grid 2000x2000 --output @f.xlsx --plot @f.png | limit of 1048575 rows"
      })
  void aFileThatWouldMisleadIsRefusedBeforeAnythingIsWritten(String line, String message) {
    run(line).isRefused(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aSavedDesignKeepsItsTitle() {
    assertThat(run(DESIGN + " --save @best.toml").status()).isZero();
    assertThat(folder.resolve("best.toml"))
        .content()
        .contains("title = \"Ferrocyanide over 65 pairs");
  }

  @Test
  void aPlotIsWholeThoughTheReaderOfTheRowsHasGone() throws IOException {
    String sweep = "sweep " + CHIP + " --vary gap=1um:20um:3000 --format csv --plot ";
    run(sweep + "@whole.svg");
    Path plot = Files.writeString(folder.resolve("cut.svg"), "stale");
    Pipe pipe = Pipe.open();
    pipe.source().close();
    assertThatThrownBy(() -> pipe.sink().write(ByteBuffer.allocate(1)))
        .isInstanceOf(IOException.class);
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
      Terminal terminal =
          new Terminal(closed, new PrintStream(err, true, StandardCharsets.UTF_8), false);
      assertThat(new Cli(terminal).run((sweep + plot).split(" ", -1))).isZero();
    }
    assertThat(err.size()).isZero();
    assertThat(plot).hasSameTextualContentAs(folder.resolve("whole.svg"));
  }

  @Test
  void adviceFromBelowIsGivenAsAFlag() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    new Terminal(err, new PrintStream(err, true, StandardCharsets.UTF_8), false)
        .warn("try `baseline: constant`, and write `format = 1`");
    assertThat(err.toString(StandardCharsets.UTF_8))
        .contains("try `--baseline constant`, and write `format = 1`");
  }
}
