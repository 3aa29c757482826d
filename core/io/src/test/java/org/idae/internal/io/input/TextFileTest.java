package org.idae.internal.io.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.idae.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "gap = \"5 µm\"\n# 25 °C – é\n";
  private static final String MARK = String.valueOf((char) 0xFEFF);
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsEveryEncodingWithoutAMarkEvenWhenTheFirstAccentComesLate(String charset)
      throws IOException {
    for (String text : new String[] {TEXT, "# padding\n".repeat(20_000) + TEXT}) {
      assertThat(read(text.getBytes(Charset.forName(charset)))).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void dropsMarksWhereverTheyAre(String charset) throws IOException {
    byte[] bytes = (MARK + TEXT + MARK + TEXT + MARK).getBytes(Charset.forName(charset));
    assertThat(read(bytes)).isEqualTo(TEXT + TEXT);
  }

  @Test
  void readsEveryLineEndAsALineFeed() throws IOException {
    assertThat(read("a\r\nb\rc\n\r\nd".getBytes(UTF_8))).isEqualTo("a\nb\nc\n\nd");
  }

  @Test
  void namesTheFileAndTheCause() {
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> read(noise)).hasMessageContaining("file: is a binary file");
    assertThatThrownBy(() -> read(new byte[0])).hasMessageEndingWith("file: is empty");
    assertThatThrownBy(() -> read(new byte[(1 << 20) + 1])).hasMessageEndingWith("limit of 1 MB");
    assertThatThrownBy(() -> TextFile.read(folder, 9)).hasMessageContaining("is a folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("absent"), 9))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("absent: no such file");
  }

  @Test
  void limitsAStreamOfUnknownSize() throws IOException {
    assertThat(new LimitedStream(new ByteArrayInputStream(new byte[9]), 9, "").readAllBytes())
        .hasSize(9);
    LimitedStream longer = new LimitedStream(new ByteArrayInputStream(new byte[10]), 9, "long");
    assertThatThrownBy(longer::readAllBytes).isInstanceOf(InputException.class).hasMessage("long");
  }

  private String read(byte[] bytes) throws IOException {
    return TextFile.read(Files.write(folder.resolve("file"), bytes), 1 << 20);
  }
}
