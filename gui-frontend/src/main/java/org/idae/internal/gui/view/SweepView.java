package org.idae.internal.gui.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JPanel;
import org.idae.internal.gui.document.Draft;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.work.Failure;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.sweep.SweepAnalysis;

/** Gives a sweep its ranges from lists and fields, which suggest ends that suit the case. */
final class SweepView extends View {
  private final List<SweepAxis> axes;

  SweepView(String id, Analysis analysis, OpenCase open) {
    super(id, analysis, open);
    JPanel first = OptionBar.newRow();
    JPanel second = OptionBar.newRow();
    axes =
        List.of(
            new SweepAxis(first, this::edited, "vary", "Vary", false),
            new SweepAxis(second, this::edited, "vary-also", "and", true));
    options.addAbove(second);
    options.addAbove(first);
  }

  @Override
  void follow(Draft draft) {
    axes.forEach(axis -> axis.follow(draft));
  }

  @Override
  Map<String, List<String>> settings(Request request) {
    Map<String, List<String>> settings = super.settings(request);
    settings.put(
        SweepAnalysis.VARY.key(),
        axes.stream().flatMap(axis -> axis.range(request.input()).stream()).toList());
    return settings;
  }

  @Override
  void mark(Optional<Failure> failure) {
    super.mark(failure);
    axes.forEach(axis -> axis.mark(failure));
  }
}
