package org.idae.internal.gui.window;

import com.formdev.flatlaf.util.SystemInfo;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.idae.api.InputException;
import org.idae.internal.figures.Figure;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.look.Dialogs;
import org.idae.internal.gui.view.Command;
import org.idae.internal.gui.view.Display;
import org.idae.internal.gui.view.Views;
import org.idae.internal.gui.work.Activity;
import org.idae.internal.gui.work.Failure;
import org.idae.internal.gui.work.Runner;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.OutputFile;
import org.idae.internal.io.output.Result;
import org.idae.internal.workbench.Arguments;
import org.idae.internal.workbench.FigureOptions;
import org.idae.internal.workbench.analysis.Product;

/** Takes the view in front out of the window: as a figure, a table or a command line. */
@Singleton
final class Exports {
  private static final FileNameExtensionFilter[] FIGURES = {
    new FileNameExtensionFilter("PNG image", "png"),
    new FileNameExtensionFilter("SVG drawing", "svg"),
    new FileNameExtensionFilter("PDF document", "pdf")
  };
  private static final FileNameExtensionFilter[] TABLES = {
    new FileNameExtensionFilter("CSV table", "csv"),
    new FileNameExtensionFilter("Tab-separated table", "tsv"),
    new FileNameExtensionFilter("Excel workbook", "xlsx"),
    new FileNameExtensionFilter("JSON", "json"),
    new FileNameExtensionFilter("Text", "txt")
  };

  private final OpenCase open;
  private final Views views;
  private final CaseFiles files;
  private final Dialogs dialogs;
  private final FigureDialog figureDialog;
  private final StatusBar status;
  private final Activity activity;
  private final Arguments arguments;
  private final List<Runner> writers = new ArrayList<>();

  @Inject
  Exports(
      OpenCase open,
      Views views,
      CaseFiles files,
      Dialogs dialogs,
      StatusBar status,
      Activity activity,
      Arguments arguments) {
    this.open = open;
    this.views = views;
    this.files = files;
    this.dialogs = dialogs;
    this.figureDialog = new FigureDialog(dialogs);
    this.status = status;
    this.activity = activity;
    this.arguments = arguments;
    views.saveWith(this::exportProduct);
  }

  void exportFigure() {
    Optional<Figure> figure = views.front().current().flatMap(Display::figure);
    if (figure.isEmpty()) {
      dialogs.refuse(
          "Nothing to export",
          "This view has no figure of the present case, or is still computing it.");
      return;
    }
    figureDialog.ask(figure.get()).ifPresent(options -> exportFigure(figure.get(), options));
  }

  private void exportFigure(Figure figure, FigureOptions options) {
    List<Path> inputs = inputs();
    dialogs
        .chooseOutput("Export the figure", name(), inputs, FIGURES)
        .ifPresent(path -> write(path, progress -> options.write(figure, path, inputs)));
  }

  void exportTable() {
    Optional<Display> display = views.front().current();
    if (display.isEmpty()) {
      dialogs.refuse(
          "Nothing to export",
          "This view has no result for the present case, or is still computing it.");
      return;
    }
    List<Path> inputs = inputs();
    BiConsumer<Path, WorkProgress> writer =
        (path, progress) -> {
          display.get().answer().checkFits(Format.of(path));
          Result table = display.get().table(progress);
          OutputFile.write(path, inputs, out -> table.write(Format.of(path), out));
        };
    dialogs
        .chooseOutput("Export the table", name(), inputs, TABLES)
        .ifPresent(path -> write(path, progress -> writer.accept(path, progress)));
  }

  private void exportProduct(Product product) {
    List<Path> inputs = inputs();
    FileNameExtensionFilter[] kinds =
        product.kinds().stream()
            .map(kind -> new FileNameExtensionFilter(kind.description(), kind.extension()))
            .toArray(FileNameExtensionFilter[]::new);
    dialogs
        .chooseOutput("Save as", name(), inputs, kinds)
        .ifPresent(path -> write(path, progress -> product.writer().accept(path, inputs)));
  }

  void copyCommand() {
    try {
      Request request =
          open.request().orElseThrow(() -> new InputException("Mend the marked value first."));
      Command command = views.front().command(request);
      for (Path folder : arguments.pluginFolders()) {
        command = command.with("plugins", folder.toAbsolutePath().toString());
      }
      String line = command.line(launcher(), SystemInfo.isWindows);
      Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(line), null);
      status.say("Copied: " + line);
    } catch (InputException e) {
      dialogs.refuse("No command was copied", Failure.of(e).sentence());
    }
  }

  /** Whether the window may close: no file is being written, or the user gives it up. */
  boolean mayAbandon() {
    return writers.stream().noneMatch(Runner::isBusy)
        || dialogs
            .ask("An export is running", "Quit without its file?", "Wait", "Quit")
            .equals("Quit");
  }

  private void write(Path path, Consumer<WorkProgress> work) {
    Runner writer = activity.newRunner(() -> {});
    writers.add(writer);
    writer.start(
        "Exporting",
        progress -> {
          work.accept(progress);
          return "Exported " + path;
        },
        status::say,
        failure -> {
          if (failure.equals(Failure.CANCELLED)) {
            status.say("The export was cancelled.");
          } else {
            dialogs.refuse("Nothing was exported", failure.message());
          }
        });
  }

  private List<Path> inputs() {
    return Stream.concat(open.file().stream(), views.measurements().stream()).toList();
  }

  private String name() {
    return files.stem() + "-" + views.front().getName().toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  /** This installation's launcher, since it need not be on the PATH. */
  private static String launcher() {
    String name = SystemInfo.isWindows ? "idae.bat" : "idae";
    return Stream.ofNullable(System.getProperty("idae.home"))
        .map(home -> Path.of(home, name))
        .filter(Files::isRegularFile)
        .map(path -> path.toAbsolutePath().normalize().toString())
        .findFirst()
        .orElse("idae");
  }
}
