package org.idae.internal.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.idae.internal.workbench.Start;

/**
 * Runs the commonest commands unseen, so that {@code ClassArchive} learns which classes they load.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes the folder of the examples. */
  public static void main(String[] args) throws ReflectiveOperationException {
    Start.trimLibraries();
    String chip = Path.of(args[0], "microchannel.toml").toString();
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal unseen = new Terminal(nowhere, new PrintStream(nowhere), false);
    new Cli(unseen).run("current", chip, "--gap", "5um+-0.3um", "--samples=100", "--format=json");
    new Cli(unseen).run("sweep", chip, "--vary", "gap=1um:9um:99:log", "--format=csv");
    new Cli(unseen).run("voltammogram", chip);
    new Cli(unseen).run("current", "--help");
    Start.main(new String[] {"current", chip});
  }
}
