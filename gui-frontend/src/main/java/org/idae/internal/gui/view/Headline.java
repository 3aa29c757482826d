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
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.idae.api.Prediction;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.form.CaseForm;
import org.idae.internal.gui.look.Notes;
import org.idae.internal.gui.look.Paragraph;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.work.Activity;
import org.idae.internal.gui.work.Failure;
import org.idae.internal.gui.work.Runner;
import org.idae.internal.io.output.Report;
import org.idae.internal.studies.tolerance.MonteCarlo;
import org.idae.internal.studies.tolerance.Scatter;
import org.idae.internal.workbench.current.CurrentReport;

/** The limiting current, or else the capacitance, always in view, with its ± and its warnings. */
@Singleton
public final class Headline {
  private static final String CURRENT = "Limiting current";
  private static final String CAPACITANCE = "Capacitance";
  private static final int COMPANIONS = 3;
  private static final int GAP = 26;
  private static final int MARGINS = 48;

  private final OpenCase open;
  private final CaseForm form;
  private final Views views;
  private final Runner runner;
  private final JPanel panel =
      Plain.surface("insets 0, wrap, hidemode 3, gap 0", "[grow,fill]", "");
  private final JPanel values = Plain.surface("insets 10 20 4 14, gap 0, hidemode 3", "", "");
  private final JLabel caption = Plain.label(CURRENT, "caption");
  private final JLabel current = Plain.label("—", "headline");
  private final JLabel spread = Plain.label("", "value");
  private final JLabel waiting = Plain.label("", "fault");
  private final List<JLabel> captions = new ArrayList<>();
  private final List<JLabel> companions = new ArrayList<>();
  private final Paragraph fault = new Paragraph("fault");
  private final Paragraph missing = new Paragraph("caption");
  private final Notes notes = new Notes("warnings");
  private boolean sampling;

  /** Starts to follow the open case. */
  @Inject
  public Headline(OpenCase open, CaseForm form, Views views, Activity activity) {
    this.open = open;
    this.form = form;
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
    panel.add(fault, "gap 20 14 0 6");
    panel.add(missing, "gap 20 14 0 6");
    panel.add(notes.component(), "hmax 90, wmin 0");
    values.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            fitCompanions();
          }
        });
    open.listen(this::refresh);
  }

  /** The strip above the views. */
  public JComponent component() {
    return panel;
  }

  /** Computes it again. */
  public void refresh() {
    sampling = false;
    spread.setEnabled(false);
    open.request()
        .ifPresentOrElse(
            request ->
                runner.start(
                    "Solving",
                    progress -> CurrentReport.of(request.document(), request.precision()),
                    report -> show(report, request),
                    this::fail),
            () -> {
              runner.stop();
              showMarked(open.faults().keySet());
            });
  }

  /** How far a model can be trusted comes first, and then the ratios that a drop will show. */
  private static int rank(String label) {
    if (label.endsWith("after 10 s")) {
      return label.startsWith("Collection") || label.startsWith("Amplification") ? 1 : 3;
    }
    return label.toLowerCase(Locale.ROOT).contains("error") ? 0 : 2;
  }

  private void show(Report report, Request request) {
    Map<String, String> shown = new LinkedHashMap<>(report.shownValues());
    boolean ofCapacitance = !shown.containsKey(CURRENT) && shown.containsKey(CAPACITANCE);
    caption.setText(ofCapacitance ? CAPACITANCE : CURRENT);
    String whole = Objects.requireNonNullElse(shown.remove(caption.getText()), "—");
    shown.keySet().removeIf(label -> !ofCapacitance && label.startsWith(CAPACITANCE + "'s"));
    current.setText(shortened(whole));
    List<String> labels =
        shown.keySet().stream().sorted(Comparator.comparing(Headline::rank)).toList();
    for (int i = 0; i < COMPANIONS; i++) {
      String label = i < labels.size() ? labels.get(i) : "";
      captions.get(i).setText(label);
      companions.get(i).setText(shortened(shown.getOrDefault(label, "")));
    }
    fault.say("");
    spread.setText("");
    List<String> leftOut = report.sections().getOrDefault("Left out", List.of());
    missing.say(leftOut.isEmpty() || ofCapacitance ? "" : "Left out: " + String.join(" ", leftOut));
    warn(report.warnings());
    setGreyed(false);
    if (MonteCarlo.isNeeded(request.input())) {
      sampling = true;
      spread.setText("± …");
      sample(request, report.warnings());
    }
  }

  private void sample(Request request, List<String> warnings) {
    runner.start(
        "Sampling",
        progress -> {
          Prediction nominal = request.idae().predict(request.input());
          int samples = MonteCarlo.usualSamples(nominal);
          progress.begin("Sampling", samples);
          return MonteCarlo.run(nominal, samples, MonteCarlo.USUAL_SEED, progress::advance);
        },
        scatter -> showSpread(scatter, warnings),
        failure -> fault.say("The tolerances were not sampled in full. " + failure.sentence()));
  }

  private void showSpread(Scatter scatter, List<String> warnings) {
    boolean rough = scatter.samples() < MonteCarlo.USUAL_SAMPLES;
    spread.setText(
        scatter.spreads().stream()
            .filter(of -> of.nominal().label().equals(caption.getText()))
            .map(of -> of.nominal().dimension().format(of.deviation(), 2))
            .map(deviation -> (rough ? "± about " : "± ") + deviation)
            .findFirst()
            .orElse(""));
    spread.setToolTipText("One standard deviation. The summary has the 95 % interval.");
    warn(Stream.concat(warnings.stream(), scatter.warnings().stream()).toList());
  }

  private void fail(Failure failure) {
    if (form.mark(failure)) {
      showMarked(List.of(failure.key()));
    } else {
      setGreyed(true);
      fault.say(failure.sentence());
    }
  }

  /** The field gives the reason, but it may have scrolled out of sight. */
  private void showMarked(Collection<String> keys) {
    setGreyed(true);
    fault.say("");
    waiting.setEnabled(true);
    waiting.setText("waits for " + String.join(", ", keys));
  }

  private void warn(List<String> warnings) {
    fitCompanions();
    notes.show(warnings);
    views.setToldElsewhere(warnings);
  }

  /** A value that is cut short loses its unit, so those that do not fit are left to the summary. */
  private void fitCompanions() {
    int room = values.getWidth() - UIScale.scale(MARGINS) - widthOf(current) - widthOf(spread);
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
