package org.idae.internal.gui.view;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.form.Checklist;
import org.idae.internal.gui.form.Choice;
import org.idae.internal.gui.look.Dialogs;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.studies.measurement.Technique;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.analysis.Settings;
import org.idae.internal.workbench.fit.FitAnalysis;
import org.idae.internal.workbench.fit.FitBatch;
import org.idae.internal.workbench.fit.FitService;
import org.idae.internal.workbench.read.Recordings;

/** Gives a fit its files, its curve and the keys to solve for. */
final class FitView extends View {

  private static final String ADD_COLLECTOR = "Add collector…";

  private final Recordings recordings;
  private final Dialogs dialogs;
  private final JLabel fileName = Plain.label("", "muted");
  private final Choice curve =
      new Choice("curve", "Curve", "The curve of the file to fit", this::edited);
  private final Checklist unknown =
      new Checklist(
          "solve-for", "Solve for", "The values to find; the case gives the rest", this::edited);
  private final JButton collect =
      Plain.button(
          "collector",
          ADD_COLLECTOR,
          FitAnalysis.COLLECTOR.parameter().help(),
          this::toggleCollector);
  private final Set<Path> everRead = new LinkedHashSet<>();
  private Optional<Path> generator = Optional.empty();
  private Optional<Path> collector = Optional.empty();

  /** That of the curve which was read last. It decides which keys are offered. */
  private Technique technique = Technique.VOLTAMMETRY;

  FitView(String id, Analysis analysis, OpenCase open, Recordings recordings, Dialogs dialogs) {
    super(id, analysis, open);
    this.recordings = recordings;
    this.dialogs = dialogs;
    Runnable choose = () -> dialogs.chooseInput("Open a measurement").ifPresent(this::open);
    JButton opener =
        Plain.button(
            "measurement", "Open a measurement…", "Or drop its file on the window", choose);
    JPanel files = OptionBar.newRow();
    files.add(Plain.styled(opener, "primary"));
    files.add(collect);
    files.add(fileName);
    curve.addTo(files, 200);
    options.addAbove(files);
    JPanel solving = OptionBar.newRow();
    unknown.addTo(solving, 170);
    options.addFirst(solving);
    showFiles();
  }

  /** The files that have been read, which nothing may overwrite. */
  List<Path> inputs() {
    return List.copyOf(everRead);
  }

  void open(Path path) {
    generator = Optional.of(path.toAbsolutePath());
    collector = Optional.empty();
    // They describe one file, and would misread the next.
    options.clearFurther();
    curve.offer(List.of(), "");
    showFiles();
    edited();
  }

  @Override
  Map<String, List<String>> settings(Request request) {
    Path file =
        generator.orElseThrow(
            () ->
                new InputException(
                    "Open a measurement, or drop its file on this window. It may come straight from the potentiostat, or be any table of current against potential or time, or of impedance against frequency"));
    Map<String, List<String>> settings = super.settings(request);
    settings.put(Settings.OPERAND, List.of(file.toString()));
    collector.ifPresent(
        path -> settings.put(FitAnalysis.COLLECTOR.key(), List.of(path.toString())));
    if (curve.count() > 1) {
      settings.put(Recordings.CURVE.key(), List.of(Integer.toString(curve.index() + 1)));
    }
    if (!unknown.ticked().isEmpty()) {
      settings.put(FitAnalysis.SOLVE_FOR.key(), unknown.ticked());
    }
    return settings;
  }

  /** The curves are known only once the file is read; the one to fit is then put in their list. */
  @Override
  Function<WorkProgress, Display> prepare(Request request) {
    unknown.offer(FitService.solvableKeys(request.input(), technique));
    Map<String, List<String>> settings = settings(request);
    Path path = generator.orElseThrow();
    int picked = curve.index();
    return progress -> {
      progress.begin("Reading", 0);
      Recording file = recordings.read(path, Recordings.chosen(new Settings(settings)));
      Curve chosen =
          picked < 0 || picked >= file.curves().size()
              ? FitBatch.usual(file).get(0)
              : file.curve(picked + 1);
      SwingUtilities.invokeLater(() -> list(file, chosen, request.input()));
      settings.put(Recordings.CURVE.key(), List.of(Integer.toString(chosen.number())));
      return work(request, new Settings(settings)).apply(progress);
    };
  }

  private void list(Recording file, Curve chosen, Case input) {
    if (generator.equals(Optional.of(file.path()))) {
      curve.offer(file.curves().stream().map(FitView::nameOf).toList(), nameOf(chosen));
      showFiles();
      if (technique != chosen.technique()) {
        technique = chosen.technique();
        List<String> ticked = unknown.ticked();
        unknown.offer(FitService.solvableKeys(input, technique));
        if (!ticked.equals(unknown.ticked())) {
          edited();
        }
      }
    }
  }

  private void toggleCollector() {
    collector =
        collector.isPresent()
            ? Optional.empty()
            : dialogs.chooseInput("Open the collector's file").map(Path::toAbsolutePath);
    showFiles();
    edited();
  }

  private void showFiles() {
    List<Path> files = Stream.concat(generator.stream(), collector.stream()).toList();
    everRead.addAll(files);
    fileName.setText(
        files.stream()
            .map(file -> String.valueOf(file.getFileName()))
            .collect(Collectors.joining(" and ")));
    collect.setText(collector.isPresent() ? "Remove collector" : ADD_COLLECTOR);
    collect.setEnabled(generator.isPresent());
    Stream.of(curve.label(), curve.editor()).forEach(part -> part.setVisible(curve.count() > 1));
  }

  private static String nameOf(Curve curve) {
    return curve.number() + (curve.title().isBlank() ? "" : ": " + curve.title());
  }
}
