package org.idae.internal.gui.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import net.miginfocom.swing.MigLayout;
import org.idae.internal.gui.document.Draft;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.output.Result;
import org.idae.internal.workbench.sweep.Sweep;

/** The limiting current over one range, or as a map over two, with the present case marked. */
final class SweepView extends View {
  private final List<SweepAxis> axes;

  SweepView() {
    super("Sweep");
    SweepAxis first = new SweepAxis(this, "vary", "Vary", false);
    ((MigLayout) controls.getLayout())
        .setLayoutConstraints(BAR + ", wrap " + controls.getComponentCount());
    axes = List.of(first, new SweepAxis(this, "vary-also", "and", true));
  }

  @Override
  void follow(Draft draft) {
    axes.forEach(axis -> axis.follow(draft));
  }

  @Override
  Function<WorkProgress, Display> prepare(Request request) {
    List<String> ranges = ranges(request);
    return progress -> {
      Sweep sweep = Sweep.ofRanges(request.input(), ranges, request.precision()).plotted();
      progress.begin("Sweeping", sweep.size());
      sweep.run(progress::advance);
      Function<WorkProgress, Result> table =
          rows -> {
            rows.begin("Exporting", sweep.size());
            return Sweep.ofRanges(request.input(), ranges, request.precision())
                .table(rows::advance);
          };
      Stream<String> leftOut = sweep.faults().stream().map(fault -> "Left out, " + fault);
      List<String> warnings = Stream.concat(leftOut, sweep.warnings().stream()).toList();
      return Display.of(sweep.figure(Optional.of(request.input())), table, warnings);
    };
  }

  @Override
  Command command(Request request) {
    Command command = Command.of("sweep", request.flags());
    for (String range : ranges(request)) {
      command = command.with("vary", range);
    }
    return command;
  }

  private List<String> ranges(Request request) {
    return axes.stream().flatMap(axis -> axis.range(request.input()).stream()).toList();
  }
}
