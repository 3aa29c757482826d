package org.idae.internal.workbench.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.idae.api.Idae;
import org.idae.api.InputException;
import org.idae.internal.figures.FigureFormat;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.OutputFile;
import org.idae.internal.io.output.Result;
import org.idae.internal.io.output.Table;
import org.idae.internal.studies.sweep.Pipeline;
import org.idae.internal.workbench.FigureFile;

/** Writes the paper's figures, their data and one page that shows them, into a folder. */
public final class Paper {
  /** The name of the page. */
  public static final String PAGE = "index.html";

  static final List<Function<UnitCells, Exhibit>> EXHIBITS =
      List.of(
          MapExhibit::of,
          FieldExhibits::concentration,
          FieldExhibits::density,
          CurrentExhibits::simulations,
          CurrentExhibits::slices,
          WaveExhibit::of,
          FitExhibits::bipotentiostat,
          FitExhibits::twoElectrodes,
          ApproximationExhibits::tall,
          ApproximationExhibits::shallow,
          MeshExhibits::mesh,
          MeshExhibits::errors,
          RealChipsExhibit::of);

  /** How many figures there are. */
  public static final int FIGURES = EXHIBITS.size();

  private final UnitCells cells;

  /** The paper as the installed models compute it. */
  public Paper(Idae idae) {
    cells = new UnitCells(idae);
  }

  /**
   * Writes every file, and makes the folder if it does not exist.
   *
   * @param also formats to save each figure in besides PNG
   * @param progress is told of each figure that is done
   * @return a sentence for each printed value that differs for no known reason
   */
  public List<String> write(Path folder, List<FigureFormat> also, LongConsumer progress) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(
          "output",
          folder
              + (Files.exists(folder)
                  ? " is a file; name a folder"
                  : " cannot be made; name a folder that you may write in"));
    }
    List<String> extensions =
        Stream.concat(Stream.of(FigureFormat.PNG), also.stream())
            .distinct()
            .map(format -> format.name().toLowerCase(Locale.ROOT))
            .toList();
    List<Exhibit> exhibits = new ArrayList<>();
    Iterator<Function<UnitCells, Exhibit>> waiting = EXHIBITS.iterator();
    Pipeline.Source<Exhibit> work =
        unused ->
            Optional.of(waiting)
                .filter(Iterator::hasNext)
                .map(Iterator::next)
                .map(maker -> () -> save(maker.apply(cells), folder, extensions));
    new Pipeline()
        .run(
            work,
            exhibit -> {
              exhibits.add(exhibit);
              progress.accept(1);
            });
    List<Check> checks = exhibits.stream().flatMap(exhibit -> exhibit.checks().stream()).toList();
    save(table(checks), folder.resolve("printed-and-recomputed.csv"));
    save(
        Result.text(
            Page.html(exhibits, Stream.concat(extensions.stream(), Stream.of("csv")).toList())),
        folder.resolve(PAGE));
    return checks.stream()
        .filter(Check::isUnexplained)
        .map(
            check ->
                check.quantity()
                    + " is "
                    + check.recomputed()
                    + ", but the paper prints "
                    + check.printed()
                    + ".")
        .toList();
  }

  private static Exhibit save(Exhibit exhibit, Path folder, List<String> extensions) {
    extensions.forEach(
        extension ->
            FigureFile.write(
                exhibit.figure(), folder.resolve(exhibit.name() + "." + extension), List.of()));
    save(exhibit.data().table(), folder.resolve(exhibit.name() + ".csv"));
    return exhibit;
  }

  private static void save(Result result, Path file) {
    OutputFile.write(file, List.of(), out -> result.write(Format.CSV, out));
  }

  private static Table table(List<Check> checks) {
    return Table.of(
        Stream.of("quantity", "printed", "recomputed", "verdict")
            .map(key -> Column.plain(key, key))
            .toList(),
        0,
        block ->
            checks.forEach(
                check ->
                    block
                        .text(check.quantity())
                        .text(check.printed())
                        .text(check.recomputed())
                        .text(check.verdict())));
  }
}
