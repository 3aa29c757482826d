package org.idae.internal.gui.view;

import com.formdev.flatlaf.util.UIScale;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.idae.api.Prediction;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.look.Notes;
import org.idae.internal.gui.look.Paragraph;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.work.Activity;
import org.idae.internal.gui.work.Failure;
import org.idae.internal.gui.work.Runner;
import org.idae.internal.io.output.Report;
import org.idae.internal.studies.tolerance.MonteCarlo;
import org.idae.internal.studies.tolerance.Scatter;
import org.idae.internal.workbench.analysis.Declaration.Trait;
import org.idae.internal.workbench.analysis.Goal;
import org.idae.internal.workbench.analysis.KeyGroup;
import org.idae.internal.workbench.current.CurrentReport;

/** The limiting current with its ± and its warnings, above the views that it has to do with. */
@Singleton
public final class Headline {
  private static final String CURRENT = "Limiting current";
  private static final String CAPACITANCE = "Capacitance";
  private static final int COMPANIONS = 3;
  private static final String EARLY = "after 10 s";
  private static final int GAP = 26;
  private static final int MARGINS = 48;

  private final OpenCase open;

  private final Views views;
  private final Runner runner;
  private final JPanel panel =
      Plain.surface("insets 0, wrap, hidemode 3, gap 0", "[grow,fill]", "");
  private final JPanel values = Plain.surface("insets 6 20 0 14, gap 0, hidemode 3", "", "");
  private final JLabel caption = Plain.label(CURRENT, "caption");
  private final JLabel current = Plain.label("—", "headline");
  private final JLabel spread = Plain.label("", "value");
  private final JLabel waiting = Plain.label("", "fault");
  private final List<JLabel> captions = new ArrayList<>();
  private final List<JLabel> companions = new ArrayList<>();
  private final Paragraph fault = new Paragraph("caption");
  private final Paragraph missing = new Paragraph("caption");
  private final Notes notes = new Notes("warnings");
  private Optional<Report> report = Optional.empty();
  private Optional<Failure> failure = Optional.empty();
  private List<String> warnings = List.of();
  private String leading = CURRENT;
  private boolean sampling;

  /** Starts to follow the open case. */
  @Inject
  public Headline(OpenCase open, Views views, Activity activity) {
    this.open = open;

    this.views = views;
    this.runner = activity.newRunner(() -> setGreyed(!sampling));
    current.setName("limiting-current");
    spread.setName("limiting-current.spread");
    fault.setName("fault");
    waiting.setName("waiting");
    caption.setLabelFor(current);
    values.add(caption, "cell 0 0, pushx");
    values.add(waiting, "cell 0 0, gapleft 10, w 0:0, growx");
    values.add(current, "cell 0 1, baseline");
    values.add(spread, "cell 0 1, baseline, gapleft 10");
    for (int i = 0; i < COMPANIONS; i++) {
      captions.add(Plain.label("", "caption"));
      companions.add(Plain.label("", "value"));
      captions.get(i).setLabelFor(companions.get(i));
      values.add(captions.get(i), "cell " + (i + 1) + " 0, gapleft " + GAP);
      values.add(companions.get(i), "cell " + (i + 1) + " 1, baseline, gapleft " + GAP);
    }
    panel.add(values, "wmin 0");
    panel.add(fault, "gap 20 14 6 2");
    panel.add(missing, "gap 20 14 0 6");
    panel.add(notes.component(), "hmax min(90,9sp), wmin 0");
    values.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            fitCompanions();
          }
        });
    open.listen(this::refresh);
    views.listen(this::followView);
  }

  /** The strip above the views. */
  public JComponent component() {
    return panel;
  }

  /** Computes it again. */
  public void refresh() {
    sampling = false;
    spread.setEnabled(false);
    failure = Optional.empty();
    panel.setVisible(isWanted());
    if (!isWanted()) {
      runner.stop();
      setGreyed(true);
      report = Optional.empty();
      warn(List.of());
      return;
    }
    open.request()
        .ifPresentOrElse(
            request ->
                runner.start(
                    "Solving",
                    progress -> CurrentReport.of(request.document(), request.precision()),
                    solved -> show(solved, request),
                    this::fail),
            () -> {
              runner.stop();
              showMarked(open.faults().keySet());
            });
  }

  /** What a drop will show comes first, and then how far a model can be trusted. */
  private static int rank(String label) {
    if (label.endsWith(EARLY)) {
      return Stream.of("Generator", "Collection", "Amplification").anyMatch(label::startsWith)
          ? 0
          : 3;
    }
    return label.toLowerCase(Locale.ROOT).contains("error") ? 1 : 2;
  }

  private boolean isWanted() {
    return views.front().declared().has(Trait.HEADLINE);
  }

  private void followView() {
    if (panel.isVisible() != isWanted()) {
      refresh();
    } else if (failure.isPresent()) {
      explain(failure.get());
    } else {
      report.ifPresent(this::showValues);
    }
  }

  private void showValues(Report solved) {
    Map<String, String> shown = new LinkedHashMap<>(solved.shownValues());
    if (!views.front().declared().uses(KeyGroup.DIELECTRIC)) {
      shown.keySet().removeIf(label -> label.startsWith(CAPACITANCE));
    }
    leading =
        Stream.concat(Stream.of(CURRENT, CAPACITANCE), shown.keySet().stream())
            .filter(shown::containsKey)
            .findFirst()
            .orElse(CURRENT);
    // Beside a design or a measurement, which has a current of its own, it must say whose it is.
    boolean predicts = views.front().declared().goals().contains(Goal.PREDICT);
    boolean early = shown.keySet().stream().anyMatch(label -> label.endsWith(EARLY));
    caption.setText(leading + (predicts ? "" : " of the case") + (early ? ", if steady" : ""));
    boolean ofCapacitance = leading.equals(CAPACITANCE);
    String whole = Objects.requireNonNullElse(shown.remove(leading), "—");
    shown.keySet().removeIf(label -> !ofCapacitance && label.startsWith(CAPACITANCE + "'s"));
    current.setText(shortened(whole));
    List<String> labels =
        shown.keySet().stream().sorted(Comparator.comparing(Headline::rank)).toList();
    for (int i = 0; i < COMPANIONS; i++) {
      String label = i < labels.size() ? labels.get(i) : "";
      captions.get(i).setText(label);
      companions.get(i).setText(shortened(shown.getOrDefault(label, "")));
    }
    fitCompanions();
    String leftOut =
        solved.sections().getOrDefault("Left out", List.of()).stream()
            .filter(line -> !line.startsWith("The capacitance"))
            .collect(Collectors.joining(" "));
    missing.say(leftOut.isEmpty() || ofCapacitance ? "" : "Left out: " + leftOut);
  }

  private void show(Report solved, Request request) {
    report = Optional.of(solved);
    values.setVisible(true);
    fault.say("");
    spread.setText("");
    showValues(solved);
    warn(solved.warnings());
    setGreyed(false);
    if (MonteCarlo.isNeeded(request.input())) {
      sampling = true;
      spread.setText("± …");
      sample(request);
    }
  }

  private void sample(Request request) {
    runner.start(
        "Sampling",
        progress -> {
          Prediction nominal = request.idae().predict(request.input());
          int samples = MonteCarlo.usualSamples(nominal);
          progress.begin("Sampling", samples);
          return MonteCarlo.run(nominal, samples, MonteCarlo.USUAL_SEED, progress::advance);
        },
        this::showSpread,
        stopped -> fault.say("The tolerances were not sampled in full. " + stopped.sentence()));
  }

  private void showSpread(Scatter scatter) {
    boolean rough = scatter.samples() < MonteCarlo.USUAL_SAMPLES;
    spread.setText(
        scatter.spreads().stream()
            .filter(of -> of.nominal().label().equals(leading))
            .map(of -> of.nominal().dimension().format(of.deviation(), 2))
            .map(deviation -> (rough ? "± about " : "± ") + deviation)
            .findFirst()
            .orElse(""));
    spread.setToolTipText("One standard deviation. The summary has the 95 % interval.");
    warn(Stream.concat(warnings.stream(), scatter.warnings().stream()).toList());
  }

  private void fail(Failure cause) {
    failure = Optional.of(cause);
    setGreyed(true);
    explain(cause);
  }

  /** Only the view can tell whether the case is at fault: a transient needs no steady current. */
  private void explain(Failure cause) {
    if (cause.equals(Failure.CANCELLED)) {
      fault.say(cause.sentence());
    } else if (views.front().marksField() && !cause.key().isEmpty()) {
      showMarked(List.of(cause.key()));
    } else if (!views.front().isBusy()) {
      values.setVisible(false);
      missing.say("");
      warn(List.of());
      // A view that has its result needs no advice on how to get one.
      boolean answered = views.front().current().isPresent();
      fault.say(
          "No limiting current. "
              + (answered ? cause.sentence().split("(?<=\\.) ", 2)[0] : cause.sentence()));
    }
  }

  /** The field gives the reason, but it may have scrolled out of sight. */
  private void showMarked(Collection<String> keys) {
    setGreyed(true);
    fault.say("");
    waiting.setEnabled(true);
    waiting.setText("waits for " + String.join(", ", keys));
  }

  private void warn(List<String> sentences) {
    warnings = sentences;
    fitCompanions();
    notes.show(warnings);
    views.setToldElsewhere(warnings);
  }

  /** A value that is cut short loses its unit, so those that do not fit are left to the summary. */
  private void fitCompanions() {
    int room =
        values.getWidth()
            - UIScale.scale(MARGINS)
            - Math.max(widthOf(caption), widthOf(current) + widthOf(spread));
    for (int i = 0; i < COMPANIONS; i++) {
      room -= Math.max(widthOf(captions.get(i)), widthOf(companions.get(i))) + UIScale.scale(GAP);
      boolean shown = room >= 0 && !captions.get(i).getText().isEmpty();
      captions.get(i).setVisible(shown);
      companions.get(i).setVisible(shown);
    }
  }

  private static int widthOf(JLabel label) {
    return label.getPreferredSize().width;
  }

  private void setGreyed(boolean greyed) {
    Plain.setGreyed(values, greyed);
    waiting.setText("");
    missing.setEnabled(!greyed);
    notes.setGreyed(greyed);
  }

  /** Cuts a many-digit value to nine digits, and keeps its exponent and unit. */
  private static String shortened(String value) {
    return value.replaceFirst("([1-9](?:\\.?\\d){8})\\d{2,}", "$1…");
  }
}
