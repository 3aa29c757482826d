package org.idae.internal.cli;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.internal.io.output.OutputFile;
import org.idae.internal.workbench.Arguments;
import org.idae.internal.workbench.WorkbenchModule;
import org.idae.internal.workbench.analysis.Analyses;
import org.idae.internal.workbench.analysis.Analysis;
import picocli.CommandLine.ParameterException;

/** Composes the program with Guice, runs one command, and turns a failure into a short message. */
final class Cli {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private static final Set<String> HELP = Set.of("help", "--help", "-h");
  private static final Set<String> VERSION = Set.of("--version", "-V");

  private final Terminal terminal;
  private final List<com.google.inject.Module> more;
  private final InputOrigins places = new InputOrigins();

  /** The program, with the analyses of further modules. */
  Cli(Terminal terminal, com.google.inject.Module... more) {
    this.terminal = terminal;
    this.more = List.of(more);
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
      if (OutputFile.isClosedPipe(Objects.requireNonNull(e.getCause()))) {
        return DONE;
      }
      terminal.error(
          String.valueOf(e.getMessage()).replace("java.io.IOException", "cannot read or write"));
    } catch (OutOfMemoryError e) {
      terminal.error("out of memory; allow more, for example with IDAE_JAVA_OPTS=-Xmx4g");
    } catch (LinkageError e) {
      terminal.error("a jar is missing, or a plugin was built for another version of idae: " + e);
    } catch (RuntimeException | StackOverflowError e) {
      terminal.error("the calculation failed: " + e);
    }
    return FAILED;
  }

  private int dispatch(Arguments arguments) {
    // The function K, after a number, is no temperature.
    boolean unitless = arguments.rest().indexOf("elliptic") == 0;
    List<String> words = unitless ? arguments.rest() : LooseUnits.joined(arguments.rest());
    if (!words.isEmpty() && VERSION.contains(words.get(0))) {
      terminal.print("idae " + WorkbenchModule.version() + "\n");
      return DONE;
    }
    Injector injector = compose(arguments.pluginFolders());
    Analyses analyses = injector.getInstance(Analyses.class);
    if (words.isEmpty() || (words.size() == 1 && HELP.contains(words.get(0)))) {
      terminal.print(Overview.text(analyses));
      return DONE;
    }
    if (HELP.contains(words.get(0))) {
      words = List.of(words.get(1), "--help");
    }
    Idae idae = injector.getInstance(Idae.class);
    idae.problems().forEach(terminal::warn);
    Analysis analysis = analyses.named(words.get(0));
    Syntax syntax = new Syntax(words.get(0), analysis.declaration(), idae);
    Optional<Syntax.Words> parsed = syntax.parse(words.subList(1, words.size()));
    if (parsed.isEmpty()) {
      terminal.print(syntax.help());
      return DONE;
    }
    return new Invocation(idae, terminal, places).run(analysis, syntax.options(), parsed.get());
  }

  private Injector compose(List<Path> pluginFolders) {
    return Guice.createInjector(
        new WorkbenchModule(pluginFolders),
        binder -> {
          more.forEach(binder::install);
          Analyses.bind(binder, "list", () -> ListAnalysis.class);
          Analyses.bind(binder, "gui", () -> GuiHelp.class);
        });
  }
}
