package org.idae.internal.workbench.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.idae.internal.io.instrument.Channel;
import org.idae.internal.io.instrument.Curve;
import org.idae.internal.io.output.Column;
import org.idae.internal.io.output.RowBlock;
import org.idae.internal.io.output.Table;
import org.idae.internal.io.output.TableWriter;
import org.idae.internal.studies.measurement.Measurement;
import org.idae.internal.studies.measurement.Technique;
import org.idae.internal.studies.measurement.Variable;

/** Curves as one table with a point in each row. What a curve lacks is left blank. */
public final class TidyTable {
  private static final int BLOCK_ROWS = 4096;
  private static final List<Variable> SPECTRUM =
      List.of(Variable.FREQUENCY, Variable.Z_REAL, Variable.Z_IMAG);

  private TidyTable() {}

  /** The points in the file's order, each curve's generator before its collector. */
  public static Table of(List<Curve> curves) {
    boolean spectra = curves.stream().anyMatch(curve -> curve.technique() == Technique.IMPEDANCE);
    List<Variable> last = new ArrayList<>(List.of(Variable.TIME));
    last.addAll(spectra ? SPECTRUM : List.of());
    Stream<Column> first =
        Stream.of(
            Column.plain("curve", "Curve"),
            Column.plain("electrode", "Electrode"),
            column(Variable.POTENTIAL),
            column(Variable.CURRENT),
            Column.plain("cycle", "Cycle"),
            Column.plain("technique", "Technique"));
    return new Table(
        Stream.concat(first, last.stream().map(TidyTable::column)).toList(),
        0,
        writer -> {
          for (Curve curve : curves) {
            write(writer, curve, 1, curve.generator(), last);
            curve.collector().ifPresent(second -> write(writer, curve, 2, second, last));
          }
        });
  }

  private static Column column(Variable variable) {
    return Column.of(variable.key(), variable.label(), variable.dimension());
  }

  private static void write(
      TableWriter writer, Curve curve, int electrode, Channel channel, List<Variable> last) {
    Measurement points = channel.measurement();
    String technique = curve.technique().toString();
    for (int start = 0; start < points.size(); start += BLOCK_ROWS) {
      RowBlock block = writer.newBlock();
      for (int i = start; i < Math.min(points.size(), start + BLOCK_ROWS); i++) {
        block.whole(curve.number()).whole(electrode);
        cell(block, points, Variable.POTENTIAL, i);
        cell(block, points, Variable.CURRENT, i);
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
