package org.idae.internal.gui.view;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JTabbedPane;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.work.Activity;

/** The tabs of the window. Only the one in front is computed. */
@Singleton
public final class Views {
  private final JTabbedPane tabs = new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
  private final List<ViewPane> panes;
  private final FitView fit;

  @Inject
  Views(OpenCase open, Activity activity, FitView fit) {
    this.fit = fit;
    panes =
        Stream.of(
                new FieldView(),
                new DensityView(),
                new VoltammogramView(),
                new SweepView(),
                new DesignView(open),
                fit,
                new SummaryView())
            .map(view -> new ViewPane(view, open, activity))
            .toList();
    panes.forEach(tabs::add);
    tabs.setName("views");

    tabs.getAccessibleContext().setAccessibleName("Views");
    tabs.addChangeListener(event -> wake());
  }

  /** The tabbed pane. */
  public JTabbedPane component() {
    return tabs;
  }

  /** The view in front. */
  public ViewPane front() {
    return panes.get(tabs.getSelectedIndex());
  }

  /** Lets the view in front compute, and stops the others. */
  public void wake() {
    panes.forEach(pane -> pane.setInFront(pane.equals(front())));
  }

  /** Fits an instrument's file, and brings that view to the front. */
  public void fit(Path measurement) {
    fit.open(measurement);
    tabs.setSelectedIndex(tabs.indexOfTab(fit.name()));
  }

  /** The instrument files that have been read, which nothing may overwrite. */
  public List<Path> measurements() {
    return fit.inputs();
  }

  void setToldElsewhere(List<String> warnings) {
    panes.forEach(pane -> pane.setToldElsewhere(warnings));
  }
}
