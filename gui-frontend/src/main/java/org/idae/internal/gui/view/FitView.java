package org.idae.internal.gui.view;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.units.Dimension;
import org.idae.internal.figures.Figure;
import org.idae.internal.gui.document.Draft;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.form.Choice;
import org.idae.internal.gui.form.Options;
import org.idae.internal.gui.look.Dialogs;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.io.instrument.ReadOptions;
import org.idae.internal.io.instrument.Recording;
import org.idae.internal.studies.fit.FitOptions;
import org.idae.internal.studies.fit.Fitter;
import org.idae.internal.workbench.fit.CurveFit;
import org.idae.internal.workbench.fit.FitService;
import org.idae.internal.workbench.fit.Selection;

/** A measured voltammogram with its fit, its residuals and what it implies for the case. */
final class FitView extends View {
  private static final String NOTHING = "nothing";
  private static final String ADD_COLLECTOR = "Add collector…";
  private static final Parameter BASELINE =
      FitSettings.choice("baseline", "A background current to fit", FitOptions.Baseline.values());

  private final FitService service;
  private final Dialogs dialogs;
  private final FitSettings settings = new FitSettings(this);
  private final Options baseline = options(List.of(BASELINE));
  private final JLabel fileName = Plain.label("", "muted");
  private final Choice curve =
      new Choice("curve", "Curve", "The curve of the file to fit", this::edited);
  private final Choice unknown =
      new Choice(
          "solve-for", "Solve for", "The value to derive; the case gives the rest", this::edited);
  private final JCheckBox freeElectrons =
      checkBox("free-n", "Free n", "Also fit n in the slope of the wave");
  private final JToggleButton more = new JToggleButton("More options");
  private final JButton collect =
      button(
          "collector",
          ADD_COLLECTOR,
          "The collector's current, if it is in a file of its own",
          this::toggleCollector);
  private final Set<Path> everRead = new LinkedHashSet<>();
  private Optional<Measurement> generator = Optional.empty();
  private Optional<Measurement> collector = Optional.empty();

  @Inject
  FitView(FitService service, Dialogs dialogs) {
    super("Fit");
    this.service = service;
    this.dialogs = dialogs;
    JButton choose =
        button(
            "measurement", "Open a measurement…", "Or drop its file on the window", this::choose);
    controls.add(Plain.styled(choose, "primary"), "split, span");
    controls.add(collect);
    controls.add(fileName, "growx, pushx, w 0:0, gapleft 6");
    curve.addTo(controls, 200);
    controls.add(unknown.label(), "newline, split, span");
    controls.add(unknown.editor(), "w 170!, gapright 8");
    baseline.addTo(controls, 104);
    controls.add(freeElectrons, "growx, pushx");
    controls.add(more);
    controls.add(settings.panel, "newline, span, growx, wmin 0");
    settings.panel.setVisible(false);
    more.setName("more");
    more.addItemListener(event -> settings.panel.setVisible(more.isSelected()));
    showFiles();
  }

  /** The files that have been read, which nothing may overwrite. */
  List<Path> inputs() {
    return List.copyOf(everRead);
  }

  private void choose() {
    dialogs.chooseInput("Open a measurement").ifPresent(this::open);
  }

  void open(Path path) {
    everRead.add(path);
    generator = Optional.of(new Measurement(path));
    collector = Optional.empty();
    settings.clear();
    curve.offer(List.of(), "");
    showFiles();
    edited();
  }

  @Override
  void follow(Draft draft) {
    unknown.offer(
        Stream.concat(Stream.of(NOTHING), draft.quantityKeys().stream()).toList(), NOTHING);
  }

  @Override
  Function<WorkProgress, Display> prepare(Request request) {
    Measurement measured = requireFile();
    Optional<Measurement> second = collector;
    ReadOptions reading = settings.reading();
    Selection selection = settings.selection();
    int picked = curve.index();
    FitOptions options =
        new FitOptions(
            freeElectrons.isSelected(),
            FitSettings.chosen(baseline, BASELINE, FitOptions.Baseline.values()),
            settings.sign(),
            solveFor());
    return progress -> {
      progress.begin("Reading", 0);
      Recording file = read(measured, reading);
      Curve chosen =
          picked < 0 || picked >= file.curves().size() ? firstSweep(file) : file.curve(picked + 1);
      SwingUtilities.invokeLater(() -> list(measured, file, chosen));
      progress.begin("Fitting", 0);
      FitService.Fits fits =
          service.prepare(request.input(), options, selection, request.precision().backend());
      CurveFit fit =
          second.isPresent()
              ? fits.fit(file, chosen, read(second.get(), reading))
              : fits.fit(file, chosen);
      return Display.of(fit.report(), Optional.of(fit.figure()))
          .withTable(fit.output())
          .withProbe(FitView::describe);
    };
  }

  @Override
  Command command(Request request) {
    Command command = new Command("fit", List.of(requireFile().path().toString()));
    if (curve.count() > 1) {
      command = command.with("curve", Integer.toString(curve.index() + 1));
    }
    if (collector.isPresent()) {
      command = command.with("collector", collector.get().path().toString());
    }
    for (String key : solveFor()) {
      command = command.with("solve-for", key);
    }
    command = freeElectrons.isSelected() ? command.and("--free-n") : command;
    return settings.addTo(command).with(baseline.given()).with(request.flags());
  }

  private Measurement requireFile() {
    return generator.orElseThrow(
        () ->
            new InputException(
                "Open a measured voltammogram, or drop its file on this window. It may come straight from the potentiostat, or be any table of potential and current"));
  }

  private List<String> solveFor() {
    return unknown.index() > 0 ? List.of(unknown.item()) : List.of();
  }

  private Recording read(Measurement file, ReadOptions reading) {
    try {
      return file.read(reading);
    } catch (InputException e) {
      // The mend that such a message names is one of the further options.
      if (e.reason().contains(" --") || e.reason().contains("`--")) {
        SwingUtilities.invokeLater(() -> more.setSelected(true));
      }
      throw e;
    }
  }

  private void list(Measurement measured, Recording file, Curve chosen) {
    if (generator.equals(Optional.of(measured))) {
      curve.offer(file.curves().stream().map(FitView::nameOf).toList(), nameOf(chosen));
      showFiles();
    }
  }

  private void toggleCollector() {
    collector =
        collector.isPresent()
            ? Optional.empty()
            : dialogs.chooseInput("Open the collector's file").map(Measurement::new);
    collector.ifPresent(file -> everRead.add(file.path()));
    showFiles();
    edited();
  }

  private void showFiles() {
    fileName.setText(
        Stream.concat(generator.stream(), collector.stream())
            .map(file -> String.valueOf(file.path().getFileName()))
            .collect(Collectors.joining(" and ")));
    collect.setText(collector.isPresent() ? "Remove collector" : ADD_COLLECTOR);
    collect.setEnabled(generator.isPresent());
    curve.editor().setEnabled(curve.count() > 1);
  }

  /** A sequence often starts with a hold, which has no wave to fit. */
  private static Curve firstSweep(Recording file) {
    return file.curves().stream()
        .filter(curve -> Fitter.isSweep(curve.generator().trace()))
        .findFirst()
        .orElse(file.curve(1));
  }

  private static String nameOf(Curve curve) {
    return curve.number() + (curve.title().isBlank() ? "" : ": " + curve.title());
  }

  private static String describe(Figure.Position at) {
    return Display.reading("E", Dimension.POTENTIAL, at.x())
        + Display.reading(at.panel() == 0 ? "I" : "Residual", Dimension.CURRENT, at.y());
  }
}
