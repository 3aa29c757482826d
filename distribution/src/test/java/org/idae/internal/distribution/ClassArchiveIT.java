package org.idae.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive of classes that the zip's launcher keeps in the user's cache folder. */
@DisabledOnOs(OS.WINDOWS)
class ClassArchiveIT {
  private static final String CURRENT = "./idae current examples/microchannel.toml";
  private static final String NO_CACHE = "XDG_CACHE_HOME=$PWD/README.md ";

  private Installation idae;
  private Path cache;

  @BeforeEach
  void unpack(@TempDir Path folder) throws IOException {
    idae = Installation.in(folder);
    cache = folder.resolve("my cache/idae");
  }

  @Test
  void twoFirstRunsLeaveOneArchiveAndAChangedJarGetsAnother() throws IOException {
    Installation.Outcome both = idae.shell(CURRENT + " & " + CURRENT + " && wait $!");
    assertThat(both.done()).containsSubsequence("8.12523 µA", "8.12523 µA");
    assertThat(both.err()).isEmpty();
    assertThat(cached()).hasSize(1);
    long inJavasOwn = archivedClasses(NO_CACHE);
    assertThat(archivedClasses("")).isGreaterThan(inJavasOwn + 200);

    Files.setLastModifiedTime(idae.jar("api"), FileTime.fromMillis(0));
    assertThat(archivedClasses("")).isGreaterThan(inJavasOwn + 200);
    assertThat(cached()).hasSize(2);
  }

  @Test
  void aCacheThatCannotBeWrittenChangesNothing() {
    Installation.Outcome run = idae.shell(NO_CACHE + CURRENT);
    assertThat(run.done()).contains("8.12523 µA");
    assertThat(run.err()).isEmpty();
  }

  /** A batch file cannot run here, so this makes its calls. */
  @Test
  void theWindowsLauncherGetsAnArchiveThatJavaAcceptsAndKeepsIt() throws IOException {
    String java = "\"$JAVA_HOME/bin/java\" -cp \"$PWD/lib/*\" ";
    String maker = "org.idae.internal.workbench.ClassArchive";
    String make = java + maker + " \"$PWD/lib\" examples \"$XDG_CACHE_HOME/idae\"";
    assertThat(idae.home().resolve("idae.bat"))
        .content()
        .contains(maker, "classes-%errorlevel%.jsa");
    int status = idae.shell(make).status();
    assertThat(cached()).hasSize(1);
    Path archive = cached().get(0);
    int key = Integer.parseInt(archive.getFileName().toString().replaceAll("\\D", ""));
    assertThat(key).isGreaterThanOrEqualTo(100_000);
    assertThat(key % 256).as("the part of a status that Unix keeps").isEqualTo(status);
    String strict = "-Xshare:on '-XX:SharedArchiveFile=" + archive + "' ";
    assertThat(idae.shell(java + strict + "org.idae.internal.workbench.Start --version").done())
        .startsWith("idae ");

    FileTime written = Files.getLastModifiedTime(archive);
    assertThat(idae.shell(make).status()).isEqualTo(status);
    assertThat(Files.getLastModifiedTime(archive)).isEqualTo(written);

    Files.setLastModifiedTime(archive, FileTime.fromMillis(0));
    Files.setLastModifiedTime(idae.jar("api"), FileTime.fromMillis(0));
    idae.shell(make);
    assertThat(cached()).hasSize(1).doesNotContain(archive);
  }

  @Test
  void aDamagedArchiveChangesNothing() throws IOException {
    idae.shell(CURRENT);
    Path archive = cached().get(0);
    Files.delete(archive);
    Files.writeString(archive, "not an archive");
    Installation.Outcome run = idae.shell(CURRENT);
    assertThat(run.done()).contains("8.12523 µA");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aCommandLoadsNoOtherAnalysis() {
    String log = idae.shell(NO_CACHE + "IDAE_JAVA_OPTS=-Xlog:class+load " + CURRENT).done();
    assertThat(Pattern.compile("\\.(\\w+Analysis) source").matcher(log).results())
        .extracting(match -> match.group(1))
        .containsExactly("CurrentAnalysis");
  }

  private long archivedClasses(String environment) {
    String log = idae.shell(environment + "IDAE_JAVA_OPTS=-Xlog:class+load " + CURRENT).done();
    return log.lines().filter(line -> line.endsWith("source: shared objects file")).count();
  }

  private List<Path> cached() throws IOException {
    try (Stream<Path> files = Files.list(cache)) {
      return files.toList();
    }
  }
}
