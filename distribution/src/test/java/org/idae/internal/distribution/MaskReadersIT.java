package org.idae.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's readers, Debian's gdspy and ezdxf, find the combs that were asked for. */
@DisabledOnOs(OS.WINDOWS)
class MaskReadersIT {
  private static final String PYTHON = "PYTHONUTF8=1 /usr/bin/python3 ";
  private static Installation idae;

  @BeforeAll
  static void unpack(@TempDir Path folder) throws IOException {
    idae = Installation.in(folder);
    Installation.Outcome readers = idae.shell(PYTHON + "-c 'import gdspy, ezdxf'");
    assumeTrue(
        readers.status() == 0 || Boolean.getBoolean("idae.requireMaskReaders"),
        "needs python3-gdspy and python3-ezdxf");
    readers.done();
    try (InputStream script = MaskReadersIT.class.getResourceAsStream("/measure_mask.py")) {
      Files.copy(script, idae.home().resolve("measure_mask.py"));
    }
  }

  private static String measured(String arguments) {
    idae.idae("mask " + arguments + " --output m.gds").done();
    idae.idae("mask " + arguments + " --output m.dxf").done();
    return idae.shell(PYTHON + "measure_mask.py m.gds m.dxf").done();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "examples/microchannel.toml --etch-bias 1um | bands [65] a [5000] b [5000] gap [5000] overlap [2000000] tip [5000]",
        "--width-a 7nm --width-b 30.4nm --gap 11nm --length 2.1m --pairs 1 --tip-gap 3um --pad 0 | bands [1] a [7] b [30] gap [11] overlap [2100000000] tip [3000]",
        "--width 1um --gap 2um --length 50um --pairs 1002 --pad-distance 0 | bands [1002] a [1000] b [1000] gap [2000] overlap [50000] tip [2000]"
      })
  void twoUnconnectedCombsHaveTheirSizes(String arguments, String sizes) {
    assertThat(measured(arguments))
        .contains("m.gds: pieces 2 " + sizes, "m.dxf: pieces 2 " + sizes);
  }

  @Test
  void aTitleStaysText() throws IOException {
    Files.writeString(
        idae.home().resolve("titled.toml"),
        Files.readString(idae.home().resolve("examples/microchannel.toml"))
            .replaceFirst(
                "title = .*",
                Matcher.quoteReplacement(
                    "title = \"Yévenes 5 µm 金 ^J %%d \\\\U+0041\\n0\\nEOF\"")));
    assertThat(measured("titled.toml"))
        .contains(
            "m.gds: pieces 2 bands [65]",
            "m.gds: Yevenes 5 um ? ^J %%d \\U+0041 0 EOF\n",
            "m.dxf: pieces 2 bands [65]",
            "m.dxf: Yévenes 5 µm 金 ^J % %d \\U+0041 0 EOF\n");
  }
}
