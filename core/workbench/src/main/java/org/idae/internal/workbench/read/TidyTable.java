package org.idae.internal.workbench.read;

import static org.idae.api.units.Dimension.CURRENT;
import static org.idae.api.units.Dimension.POTENTIAL;

import java.util.List;
import java.util.stream.IntStream;
import org.idae.internal.figures.Axis;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.figures.Series;
import org.idae.internal.io.instrument.Channel;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.RowBlock;
import org.idae.internal.io.output.Table;
import org.idae.internal.io.output.TableWriter;
import org.idae.internal.studies.fit.Trace;

/** Curves as one table with a point in each row, or as a figure. */
public final class TidyTable {
  private static final int BLOCK_ROWS = 4096;
  private static final int MOST_NAMED = 8;
  private static final List<Column> COLUMNS =
      List.of(
          Column.plain("curve", "Curve"),
          Column.plain("electrode", "Electrode"),
          Column.of("potential", "Potential", POTENTIAL),
          Column.of("current", "Current", CURRENT),
          Column.plain("cycle", "Cycle"));

  private TidyTable() {}

  /** The points in the file's order, each curve's generator before its collector. */
  public static Table of(List<Curve> curves) {
    return new Table(
        COLUMNS,
        0,
        writer -> {
          for (Curve curve : curves) {
            write(writer, curve.number(), 1, curve.generator());
            curve.collector().ifPresent(second -> write(writer, curve.number(), 2, second));
          }
        });
  }

  /** A line for each curve, and a dashed one for its collector. */
  public static Figure figure(List<Curve> curves) {
    Plot plot = Plot.of(Axis.of("Potential", POTENTIAL), Axis.of("Current as stored", CURRENT));
    for (Curve curve : curves) {
      boolean named = curves.size() <= MOST_NAMED;
      String name =
          named ? curve.number() + (curve.title().isEmpty() ? "" : ": " + curve.title()) : "";
      boolean single = curves.size() == 1;
      String first = single ? (curve.collector().isPresent() ? "Generator" : "") : name;
      plot.add(line(first, curve.generator().trace()));
      curve
          .collector()
          .ifPresent(c -> plot.add(line(single ? "Collector" : "", c.trace()).dashed()));
    }
    return plot.figure();
  }

  private static Series line(String name, Trace trace) {
    return Series.line(
        name,
        IntStream.range(0, trace.size()).mapToDouble(trace::potential).toArray(),
        IntStream.range(0, trace.size()).mapToDouble(trace::current).toArray());
  }

  private static void write(TableWriter writer, int curve, int electrode, Channel channel) {
    Trace trace = channel.trace();
    for (int start = 0; start < trace.size(); start += BLOCK_ROWS) {
      RowBlock block = writer.newBlock();
      for (int i = start; i < Math.min(trace.size(), start + BLOCK_ROWS); i++) {
        block.whole(curve).whole(electrode).number(trace.potential(i)).number(trace.current(i));
        block.whole(channel.cycle(i));
      }
      writer.append(block);
    }
  }
}
