package org.idae.internal.gui.view;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.form.CaseForm;
import org.idae.internal.gui.look.Dialogs;
import org.idae.internal.gui.work.Activity;
import org.idae.internal.workbench.analysis.Analyses;
import org.idae.internal.workbench.analysis.Product;
import org.idae.internal.workbench.calibrate.StandardsTable;
import org.idae.internal.workbench.read.Recordings;

/** The tabs of the window. Only the one in front is computed. */
@Singleton
public final class Views {
  private final JTabbedPane tabs = Navigator.newPages();
  private final Navigator navigator;
  private final CaseForm form;
  private final List<ViewPane> panes;
  private final FitView fit;
  private final CalibrateView calibrate;

  @Inject
  Views(
      OpenCase open,
      CaseForm form,
      Activity activity,
      Analyses analyses,
      Recordings recordings,
      Dialogs dialogs) {
    fit = new FitView("fit", analyses.named("fit"), open, recordings, dialogs);
    calibrate = new CalibrateView("calibrate", analyses.named("calibrate"), open, dialogs);
    Map<String, View> special =
        Map.of(
            "fit",
            fit,
            "calibrate",
            calibrate,
            "sweep",
            new SweepView("sweep", analyses.named("sweep"), open));
    panes =
        analyses.ids().stream()
            .filter(id -> analyses.named(id).declaration().tab().isPresent())
            .map(
                id ->
                    special.containsKey(id)
                        ? special.get(id)
                        : new View(id, analyses.named(id), open))
            .sorted(Comparator.comparing(view -> view.tab().rank()))
            .map(view -> new ViewPane(view, open, activity, form))
            .toList();
    panes.forEach(tabs::add);
    tabs.setName("views");

    tabs.getAccessibleContext().setAccessibleName("Views");
    tabs.addChangeListener(event -> wake());
    navigator = new Navigator(tabs, panes);
    this.form = form;
  }

  /** The tabbed pane. */
  public JTabbedPane component() {
    return tabs;
  }

  /** Sets what a view's button does to save its product. */
  public void saveWith(Consumer<Product> dialog) {
    panes.forEach(pane -> pane.saveWith(dialog));
  }

  /** The question and the tabs, with other controls at their right. */
  public JComponent navigator(JComponent trailing) {
    return navigator.component(trailing);
  }

  /** Shows one of the tabs that are on offer, counted from 0. */
  public void showTab(int place) {
    navigator.showTab(place);
  }

  /** The view in front. */
  public ViewPane front() {
    return panes.get(tabs.getSelectedIndex());
  }

  /** Lets the view in front compute, and stops the others. */
  public void wake() {
    form.follow(front().declared());
    panes.forEach(pane -> pane.setInFront(pane.equals(front())));
  }

  /** Fits an instrument's file, and brings that view to the front. */
  public void fit(Path measurement) {
    fit.open(measurement);
    tabs.setSelectedIndex(tabs.indexOfTab(fit.tab().title()));
  }

  /** Takes dropped files. Several, or a table of standards, can only be meant for a calibration. */
  public void take(List<Path> files) {
    int tab = tabs.indexOfTab(calibrate.tab().title());
    if (files.size() > 1 || tabs.getSelectedIndex() == tab || StandardsTable.isOne(files.get(0))) {
      calibrate.add(files, "");
      tabs.setSelectedIndex(tab);
    } else {
      fit(files.get(0));
    }
  }

  /** The instrument files that have been read, which nothing may overwrite. */
  public List<Path> measurements() {
    return Stream.concat(fit.inputs().stream(), calibrate.inputs().stream()).toList();
  }

  /** Calls back when another view comes to the front, or a result or a fault has come. */
  void listen(Runnable listener) {
    tabs.addChangeListener(event -> SwingUtilities.invokeLater(listener));
    panes.forEach(pane -> pane.listen(listener));
  }

  void setToldElsewhere(List<String> warnings) {
    panes.forEach(pane -> pane.setToldElsewhere(warnings));
  }
}
