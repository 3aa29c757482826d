package org.idae.internal.cli;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.idae.api.InputException;
import org.idae.internal.figures.FigureFormat;
import org.idae.internal.workbench.paper.Paper;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "paper",
    header = "The figures and tables of the paper behind idae, recomputed.",
    description =
        "It writes each figure of arXiv:1903.02727 as PNG with its CSV, and index.html, which sets the printed values beside the recomputed ones.",
    footer = "  idae paper --output paper --also pdf")
final class PaperCommand implements Callable<Integer> {
  private final Paper paper;
  private final Terminal terminal;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "The folder to write in; it is made if need be.")
  private @Nullable Path folder;

  @Option(
      names = "--also",
      paramLabel = "FORMAT",
      split = ",",
      description = "Also save each figure as svg or pdf.")
  private List<FigureFormat> also = new ArrayList<>();

  @Inject
  PaperCommand(Paper paper, Terminal terminal) {
    this.paper = paper;
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Path target = folder;
    if (target == null) {
      throw new InputException(
          "output", "is missing; name a folder to write in, for example `paper`");
    }
    TerminalProgress progress = terminal.progress("Figures", Paper.FIGURES);
    List<String> differences = progress.during(() -> paper.write(target, also, progress::advance));
    differences.forEach(terminal::warn);
    terminal.print(
        "Wrote " + Paper.FIGURES + " figures. Open " + target.resolve(Paper.PAGE) + "\n");
    return Cli.DONE;
  }
}
