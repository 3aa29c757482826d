package org.idae.internal.cli;

import picocli.CommandLine.Command;

/** The help of the program as a whole. */
final class Overview {
  private Overview() {}

  static String text() {
    StringBuilder commands = new StringBuilder();
    Commands.BY_NAME.forEach(
        (name, type) ->
            commands.append(
                String.format("  %-14s%s\n", name, type.getAnnotation(Command.class).header()[0])));
    return """
        idae: steady-state currents and fields of interdigitated electrodes.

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
