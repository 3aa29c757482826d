package org.idae.internal.cli;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.idae.api.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The help of {@code gui}. The launcher starts the desktop program itself, without this jar. */
@Command(
    name = "gui",
    header = "The desktop program.",
    footer = "  idae gui examples/microchannel.toml")
final class GuiCommand implements Callable<Integer> {
  @Parameters(arity = "0..1", paramLabel = "CASE.toml", description = "A case file to open.")
  @Nullable Path caseFile;

  @Inject
  GuiCommand() {}

  @Override
  public Integer call() {
    throw new InputException("start the desktop program through the launcher: `idae gui`");
  }
}
