package org.idae.internal.workbench.fit;

import java.util.List;
import java.util.stream.Stream;
import org.idae.internal.figures.Figure;
import org.idae.internal.figures.Plot;
import org.idae.internal.io.output.Format;
import org.idae.internal.io.output.Report;
import org.idae.internal.io.output.Result;

/** The fit of one curve, of whatever technique, as it is shown and written. */
public interface FitOutcome {
  /** Where the curve is from. */
  CurveOrigin origin();

  /** The values for people: each with its error and interval, then the assumptions and warnings. */
  Report report();

  /** The warnings of the fit itself. */
  List<String> fitWarnings();

  /** Every key of JSON and CSV, with some further values among them. */
  List<FitValue> numbers(FitValue... further);

  /** A row of a table for people. */
  List<FitValue> texts();

  /** The data and the fitted curve over the residuals. */
  Figure figure();

  /** The data and the fitted curve, as one of several. */
  Plot panel();

  /** The verdict and the values, as a figure shows them. */
  default List<String> results() {
    Report row = new Report(0);
    texts().stream()
        .filter(field -> !field.column().key().equals("file"))
        .forEach(field -> row.add(field.column(), field.cell()));
    return row.caption();
  }

  /** The warnings of reading and of fitting. */
  default List<String> warnings() {
    return Stream.concat(origin().readWarnings().stream(), fitWarnings().stream()).toList();
  }

  /** The {@link #report} as text, and a number under each key in the other formats. */
  default Result output() {
    Report numbers = new Report(0).warn(warnings());
    numbers().forEach(field -> numbers.add(field.column(), field.cell()));
    return (format, out) -> (format == Format.TEXT ? report() : numbers).write(format, out);
  }
}
