package org.idae.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.idae.internal.io.output.Advice;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.Result;

/** The two streams of a run: results on one, and warnings, errors and progress on the other. */
final class Terminal {
  private final OutputStream out;
  private final PrintStream err;
  private final boolean interactive;
  private final Set<String> warned = new HashSet<>();

  Terminal(OutputStream out, PrintStream err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  /** Prints text on standard output. */
  void print(String text) {
    write(Result.text(text), Format.TEXT);
  }

  /** Writes a result on standard output, and says so if that fails. */
  void write(Result result, Format format) {
    try {
      result.write(format, out);
    } catch (UncheckedIOException e) {
      IOException cause = Objects.requireNonNull(e.getCause());
      throw new UncheckedIOException("the output was not written: " + cause.getMessage(), cause);
    }
  }

  /** Prints a warning, unless the same one was printed before. */
  synchronized void warn(String sentence) {
    if (warned.add(sentence)) {
      note("warning: " + sentence);
    }
  }

  /** Prints an error. A command that goes on after one returns {@link Cli#BAD_INPUT} in the end. */
  void error(String message) {
    note("error: " + message);
  }

  private void note(String line) {
    err.println(Advice.asFlags(line).replaceAll("[\\p{Cc}&&[^\\n]]", "?"));
  }

  /** A progress bar. Close it before printing. */
  TerminalProgress progress() {
    return new TerminalProgress(interactive ? err : null);
  }
}
