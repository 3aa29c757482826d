package org.idae.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ZipIT {
  private static final Set<String> OWN =
      Set.of(
          "api",
          "studies",
          "io",
          "figures",
          "workbench",
          "models",
          "elliptic-double",
          "elliptic-mpfr",
          "cli-frontend",
          "gui-frontend");
  private static final String CURRENT = "current examples/microchannel.toml";

  private Installation idae;

  @BeforeEach
  void unpack(@TempDir Path folder) throws IOException {
    idae = Installation.in(folder);
  }

  @Test
  void holdsTheLaunchersAnEmptyPluginFolderAndANoticeForEveryLibrary() throws IOException {
    assertThat(idae.home().resolve("plugins")).isEmptyDirectory();
    assertThat(idae.home().resolve("idae.bat")).content().contains("\r\n", "workbench.Start");
    String notices = Files.readString(idae.home().resolve("THIRD-PARTY.md"));
    for (Path jar : idae.jars()) {
      String name = jar.getFileName().toString().replaceFirst("-\\d.*", "");
      assertThat(OWN.contains(name) || notices.contains("`" + name + "`"))
          .as("a notice for %s", name)
          .isTrue();
    }
  }

  @Test
  void runsThroughALinkFromAnotherFolderAndWritesNothingToItsOwn() {
    String before = idae.shell("ls -lR").done();
    String line =
        "ln -s \"$PWD/idae\" ../link && cd .. && LC_ALL=C ./link current 'my tools/examples/microchannel.toml' --gap \"$(printf '5 \\302\\265m')\"";
    assertThat(idae.shell(line).done()).contains("8.12523 µA", "gap 5 µm");
    assertThat(idae.idae("--version").done()).matches("idae \\d+\\.\\d+\\.\\d+\n");
    assertThat(idae.shell("ls -lR").done()).isEqualTo(before);
  }

  @Test
  void saysThatJavaIsMissing() {
    assertThat(idae.shell("JAVA_HOME=/nowhere ./idae list").err())
        .contains("JAVA_HOME", "Java 17")
        .hasLineCount(1);
  }

  @Test
  void theCommandLineNeitherLoadsNorNeedsTheDesktopProgram() throws IOException {
    assertThat(idae.shell("IDAE_JAVA_OPTS=-Xlog:class+load ./idae " + CURRENT).done())
        .contains("org.idae.internal.cli.Main")
        .doesNotContain("org.idae.internal.gui", "javax.swing");
    Files.delete(idae.jar("gui-frontend"));
    assertThat(idae.idae(CURRENT).done()).contains("8.12523");
    assertThat(idae.idae("gui").err()).contains("gui-frontend").hasLineCount(1);
  }

  @Test
  void theDesktopProgramStartsWithoutTheCommandLine() throws IOException {
    Files.delete(idae.jar("cli-frontend"));
    assertThat(idae.shell("IDAE_JAVA_OPTS=-Djava.awt.headless=true ./idae gui").err())
        .contains("display")
        .hasLineCount(1);
    assertThat(idae.idae(CURRENT).err()).contains("cli-frontend").hasLineCount(1);
  }

  @Test
  void manyDigitsSayWhichJarTheyMiss() throws IOException {
    Files.delete(idae.jar("elliptic-mpfr"));
    Installation.Outcome outcome = idae.idae(CURRENT + " --digits 50");
    assertThat(outcome.err()).contains("--digits", "elliptic-mpfr");
    assertThat(outcome.status()).isEqualTo(2);
  }

  @Test
  void aClosedPipeEndsALongTableQuietly() {
    Installation.Outcome outcome =
        idae.idae("field examples/microchannel.toml --grid 5000x5000 --format csv | head -n 1");
    assertThat(outcome.done()).startsWith("x_m,z_m,xi");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void completesCommandsFlagsAndModels() {
    String complete =
        "source completion/idae.bash; c() { COMP_WORDS=(./idae \"$@\"); COMP_CWORD=$#; _idae; echo \"${COMPREPLY[*]}\"; }; ";
    assertThat(idae.shell(complete + "c volt; c current --thick; c current --model par").done())
        .isEqualTo("voltammogram\n--thickness\nparallel-plates\n");
  }
}
