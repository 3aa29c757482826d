package org.idae.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One command line, run in this process. */
record Run(int status, String out, String err) {
  static Run of(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new Cli(new Terminal(out, new PrintStream(err, true, StandardCharsets.UTF_8), false))
            .run(args);
    return new Run(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** The first value of a key in JSON output. */
  double number(String key) {
    Matcher value = Pattern.compile('"' + key + "\": ([-+.\\dE]+)").matcher(out);
    assertThat(value.find()).as("%s in %s%s", key, out, err).isTrue();
    return Double.parseDouble(value.group(1));
  }

  /** Asserts the status and the short message of bad input. */
  void isRefused(String message) {
    assertThat(err).contains("error: ", message).doesNotContain("Exception", "\tat ");
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
  }
}
