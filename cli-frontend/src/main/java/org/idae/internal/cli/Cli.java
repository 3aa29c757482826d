package org.idae.internal.cli;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.internal.api.Spelling;
import org.idae.internal.workbench.Arguments;
import org.idae.internal.workbench.WorkbenchModule;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Composes the program with Guice, runs one command, and turns a failure into a short message. */
final class Cli {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private static final Set<String> HELP = Set.of("help", "--help", "-h");

  private final Terminal terminal;
  private final InputOrigins places = new InputOrigins();

  Cli(Terminal terminal) {
    this.terminal = terminal;
  }

  int run(String... args) {
    try {
      return dispatch(Arguments.of(args));
    } catch (ParameterException e) {
      terminal.error(FlagFaults.describe(e));
      return BAD_INPUT;
    } catch (InputException e) {
      terminal.error(places.describe(e));
      return BAD_INPUT;
    } catch (UncheckedIOException e) {
      String cause = String.valueOf(Objects.requireNonNull(e.getCause()).getMessage());
      if (cause.toLowerCase(Locale.ROOT).contains("pipe")) {
        return DONE;
      }
      terminal.error(
          String.valueOf(e.getMessage()).replace("java.io.IOException", "cannot read or write"));
    } catch (OutOfMemoryError e) {
      terminal.error("out of memory; allow more, for example with IDAE_JAVA_OPTS=-Xmx4g");
    } catch (LinkageError e) {
      terminal.error("a jar is missing, or a plugin was built for another version of idae: " + e);
    } catch (Exception | StackOverflowError e) {
      terminal.error("the calculation failed: " + e);
    }
    return FAILED;
  }

  private int dispatch(Arguments arguments) throws Exception {
    List<String> words = LooseUnits.joined(arguments.rest());
    if (words.isEmpty() || (words.size() == 1 && HELP.contains(words.get(0)))) {
      terminal.print(Overview.text());
      return DONE;
    }
    if (words.get(0).equals("--version") || words.get(0).equals("-V")) {
      terminal.print("idae " + WorkbenchModule.version() + "\n");
      return DONE;
    }
    if (HELP.contains(words.get(0))) {
      words = List.of(words.get(1), "--help");
    }
    Injector injector =
        Guice.createInjector(
            new WorkbenchModule(arguments.pluginFolders()),
            binder -> {
              binder.bind(Terminal.class).toInstance(terminal);
              binder.bind(InputOrigins.class).toInstance(places);
            });
    injector.getInstance(Idae.class).problems().forEach(terminal::warn);
    Callable<Integer> command = injector.getInstance(commandNamed(words.get(0)));
    CommandLine line = commandLine(command);
    if (line.parseArgs(words.subList(1, words.size()).toArray(String[]::new))
        .isUsageHelpRequested()) {
      terminal.print(line.getUsageMessage(Help.Ansi.OFF).stripTrailing() + "\n");
      return DONE;
    }
    return command.call();
  }

  private static Class<? extends Callable<Integer>> commandNamed(String name) {
    Class<? extends Callable<Integer>> type = Commands.BY_NAME.get(name);
    if (type == null) {
      throw new InputException(
          "unknown command "
              + Spelling.quote(name)
              + "; "
              + Spelling.mend(name, Commands.BY_NAME.keySet()));
    }
    return type;
  }

  private static CommandLine commandLine(Callable<Integer> command) {
    CommandLine line =
        new CommandLine(command).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    CommandSpec spec = line.getCommandSpec();
    spec.name("idae " + spec.name());
    spec.usageMessage()
        .width(100)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .footerHeading("%nExample:%n");
    spec.addOption(
        OptionSpec.builder("--plugins")
            .paramLabel("DIR")
            .type(Path.class)
            .description("Also load the plugin jars in this folder. They run with your rights.")
            .build());
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    for (CommandSpec mixin : spec.mixins().values()) {
      if (mixin.userObject() instanceof CaseFlags flags) {
        flags.addTo(line);
      }
    }
    return line;
  }
}
