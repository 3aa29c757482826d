package org.idae.internal.workbench.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.idae.internal.io.instrument.Channel;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.Result;
import org.idae.internal.io.output.RowBlock;
import org.idae.internal.io.output.Table;
import org.idae.internal.io.output.TableWriter;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Variable;

/** Curves as one table with a point in each row. What a curve lacks is left blank. */
public final class TidyTable {
  private static final int BLOCK_ROWS = 4096;
  private static final List<Variable> SPECTRUM =
      List.of(Variable.FREQUENCY, Variable.Z_REAL, Variable.Z_IMAG);

  private TidyTable() {}

  /** The points in the file's order, each curve's generator before its collector. */
  public static Result of(List<Curve> curves) {
    // Programs find a column by its place, so only the text for people leaves an empty one out.
    return (format, out) ->
        table(
                curves,
                Stream.of(Variable.POTENTIAL, Variable.CURRENT)
                    .filter(variable -> format != Format.TEXT || anyHas(curves, variable))
                    .toList())
            .write(format, out);
  }

  private static Table table(List<Curve> curves, List<Variable> first) {
    List<Variable> last = new ArrayList<>(List.of(Variable.TIME));
    last.addAll(anyHas(curves, Variable.FREQUENCY) ? SPECTRUM : List.of());
    List<Column> columns = new ArrayList<>();
    columns.add(Column.plain("curve", "Curve"));
    columns.add(Column.plain("electrode", "Electrode"));
    first.forEach(variable -> columns.add(column(variable)));
    columns.add(Column.plain("cycle", "Cycle"));
    columns.add(Column.plain("technique", "Technique"));
    last.forEach(variable -> columns.add(column(variable)));
    return new Table(
        columns,
        0,
        writer -> {
          for (Curve curve : curves) {
            write(writer, curve, 1, curve.generator(), first, last);
            curve.collector().ifPresent(second -> write(writer, curve, 2, second, first, last));
          }
        });
  }

  private static boolean anyHas(List<Curve> curves, Variable variable) {
    return curves.stream().anyMatch(curve -> curve.generator().measurement().has(variable));
  }

  private static Column column(Variable variable) {
    return Column.of(variable.key(), variable.label(), variable.dimension());
  }

  private static void write(
      TableWriter writer,
      Curve curve,
      int electrode,
      Channel channel,
      List<Variable> first,
      List<Variable> last) {
    Measurement points = channel.measurement();
    String technique = curve.technique().toString();
    for (int start = 0; start < points.size(); start += BLOCK_ROWS) {
      RowBlock block = writer.newBlock();
      for (int i = start; i < Math.min(points.size(), start + BLOCK_ROWS); i++) {
        block.whole(curve.number()).whole(electrode);
        for (Variable variable : first) {
          cell(block, points, variable, i);
        }
        block.whole(channel.cycle(i)).text(technique);
        for (Variable variable : last) {
          cell(block, points, variable, i);
        }
      }
      writer.append(block);
    }
  }

  private static void cell(RowBlock block, Measurement points, Variable variable, int row) {
    if (points.has(variable)) {
      block.number(points.value(variable, row));
    } else {
      block.blank();
    }
  }
}
