package org.idae.internal.cli;

import org.idae.internal.workbench.analysis.Analyses;

/** The help of the program as a whole. */
final class Overview {
  private Overview() {}

  static String text(Analyses analyses) {
    StringBuilder commands = new StringBuilder();
    for (String id : analyses.ids()) {
      commands.append(
          String.format("  %-12s  %s\n", id, analyses.named(id).declaration().summary()));
    }
    return """
        idae: currents and fields of interdigitated electrodes.

        Usage: idae COMMAND [CASE.toml] [flags]

        %s
        `idae COMMAND --help` lists a command's flags, and `idae --version` gives the version.

        Example:
          idae current --width 5um --gap 5um --height 10um --length 2mm --pairs 65 \\
              --conc-red 1mM --diffusion 6.5e-6cm2/s
        """
        .formatted(commands);
  }
}
