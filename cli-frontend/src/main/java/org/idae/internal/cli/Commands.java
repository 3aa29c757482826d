package org.idae.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;

/** The commands, in the order of the help. Only the one that runs is built, to start quickly. */
final class Commands {
  static final Map<String, Class<? extends Callable<Integer>>> BY_NAME = new LinkedHashMap<>();

  static {
    BY_NAME.put("current", CurrentCommand.class);
    BY_NAME.put("voltammogram", VoltammogramCommand.class);
    BY_NAME.put("field", FieldCommand.class);
    BY_NAME.put("density", DensityCommand.class);

    // Designing: sweep, design.
    BY_NAME.put("sweep", SweepCommand.class);
    BY_NAME.put("design", DesignCommand.class);

    BY_NAME.put("read", ReadCommand.class);
    BY_NAME.put("fit", FitCommand.class);

    BY_NAME.put("elliptic", EllipticCommand.class);
    BY_NAME.put("paper", PaperCommand.class);
    BY_NAME.put("list", ListCommand.class);
    BY_NAME.put("gui", GuiCommand.class);
  }

  private Commands() {}
}
