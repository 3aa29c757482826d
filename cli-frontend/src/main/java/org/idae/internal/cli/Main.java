package org.idae.internal.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Runs one command line as a process. */
public final class Main {
  private Main() {}

  /** Exits with 0 when done, 2 for bad input and 1 for anything else. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // System.out would swallow the failure that tells of a closed pipe or a full disk.
    OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    System.exit(new Cli(new Terminal(out, err, isTerminal())).run(args));
  }

  /**
   * The Unix launcher knows. That of Windows does not, and says {@code console} to have Java look.
   */
  @SuppressWarnings("SystemConsoleNull") // idae.bat sets jdk.console, so null keeps its meaning.
  private static boolean isTerminal() {
    return Boolean.getBoolean("idae.terminal")
        || ("console".equals(System.getProperty("idae.terminal")) && System.console() != null);
  }
}
