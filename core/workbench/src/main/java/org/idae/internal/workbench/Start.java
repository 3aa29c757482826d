package org.idae.internal.workbench;

import java.util.List;
import java.util.Properties;
import org.idae.api.InputException;

/**
 * What the launchers run. It starts one frontend by name, so that neither loads the other's classes
 * and either runs with the other's jar removed.
 */
public final class Start {
  private static final String CLI = "org.idae.internal.cli.Main";
  private static final String GUI = "org.idae.internal.gui.Main";

  private Start() {}

  /** Passes all arguments to the desktop program if the command is {@code gui}. */
  public static void main(String[] args) throws ReflectiveOperationException {
    trimLibraries();
    List<String> words;
    try {
      words = Arguments.of(args).rest();
    } catch (InputException e) {
      words = List.of(args); // The frontend reports it.
    }
    boolean desktop =
        words.isEmpty()
            ? !isInstalled(CLI)
            : words.get(0).equals("gui")
                && !((words.contains("--help") || words.contains("-h")) && isInstalled(CLI));
    if (words.equals(List.of("--version"))) {
      System.out.println("idae " + WorkbenchModule.version());
    } else if (isInstalled(desktop ? GUI : CLI)) {
      Class.forName(desktop ? GUI : CLI)
          .getMethod("main", String[].class)
          .invoke(null, (Object) args);
    } else {
      System.err.println(
          desktop
              ? "idae: the desktop program is not installed; put the gui-frontend jar back in lib/"
              : "idae: the command line is not installed; put the cli-frontend jar back in lib/, or run `idae gui`");
      System.exit(1);
    }
  }

  /** Turns off what Guice and picocli would prepare at the start, and idae does not use. */
  public static void trimLibraries() {
    Properties settings = System.getProperties();
    settings.putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    settings.putIfAbsent("guice_include_stack_traces", "OFF");
    settings.putIfAbsent("picocli.disable.closures", "true");
    settings.putIfAbsent("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  private static boolean isInstalled(String mainClass) {
    return Start.class.getResource("/" + mainClass.replace('.', '/') + ".class") != null;
  }
}
