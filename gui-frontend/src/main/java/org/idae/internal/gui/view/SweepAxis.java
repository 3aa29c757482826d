package org.idae.internal.gui.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.idae.api.Case;
import org.idae.api.InputException;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;
import org.idae.api.units.Quantity;
import org.idae.internal.gui.document.Draft;
import org.idae.internal.gui.form.Choice;
import org.idae.internal.gui.form.Options;
import org.idae.internal.gui.look.WrappingRow;
import org.idae.internal.gui.work.Failure;

/** The controls of one range of a sweep. What is left blank suits the present case. */
final class SweepAxis {
  private static final String NOTHING = "nothing";
  private static final List<String> FIELDS = List.of("from", "to", "points");
  private static final int POINTS = 31;

  /** How far a suggested range reaches on either side of the present value, at least. */
  private static final double REACH = 3;

  /** Beyond this ratio of its ends, a range takes logarithmic steps unless it is told otherwise. */
  private static final double WIDE = 20;

  private final Choice keys;
  private final Choice spacing;
  private final Options ends;
  private final boolean optional;
  private String key = "";

  /** Adds its controls to a panel, as a row that starts with the label. */
  SweepAxis(JPanel rows, Runnable edited, String id, String label, boolean optional) {
    this.optional = optional;
    ends =
        new Options(
            List.of(
                Parameter.of("from", Dimension.NUMBER, "First value, with its unit"),
                Parameter.of("to", Dimension.NUMBER, "Last value, with its unit"),
                Parameter.count("points", "Number of values")),
            edited);
    keys = new Choice(id, label, "The value to vary", edited);
    spacing = new Choice(id + ".spacing", "Steps", "Equal differences, or equal ratios", edited);
    spacing.offer(List.of("automatic", "linear", "log"), "automatic");
    FIELDS.forEach(name -> ends.field(name).editor().setName(id + "." + name));
    WrappingRow.sized(keys.label(), 42);
    keys.addTo(rows, 164);
    ends.addTo(rows, 84);
    spacing.addTo(rows, 122);
  }

  void mark(Optional<Failure> failure) {
    ends.mark(failure);
  }

  /** Offers the draft's quantities. The ends that were typed for another one are cleared. */
  void follow(Draft draft) {
    Stream<String> none = optional ? Stream.of(NOTHING) : Stream.of();
    keys.offer(
        Stream.concat(none, draft.quantityKeys().stream()).toList(), optional ? NOTHING : "height");
    if (!keys.item().equals(key)) {
      key = keys.item();
      FIELDS.forEach(name -> ends.set(name, ""));
    }
    Stream.concat(
            Stream.of(spacing.label(), spacing.editor()),
            FIELDS.stream().map(ends::field).flatMap(end -> Stream.of(end.label(), end.editor())))
        .forEach(control -> control.setVisible(isUsed()));
  }

  /** The range as {@code --vary} takes it, if a quantity is chosen. */
  Optional<String> range(Case input) {
    if (!isUsed()) {
      FIELDS.forEach(name -> ends.field(name).suggest(""));
      return Optional.empty();
    }
    Parameter parameter = input.parameter(key);
    double[] usual = usualEnds(parameter, input);
    String from = end("from", parameter.dimension().format(usual[0], 6));
    String to = end("to", parameter.dimension().format(usual[1], 6));
    double first = valueOf("from", from, parameter);
    double last = valueOf("to", to, parameter);
    long most = parameter.isCount() ? (long) Math.abs(last - first) + 1 : POINTS;
    String points = end("points", Long.toString(Math.min(POINTS, most)));
    boolean logarithmic =
        spacing.index() == 0
            ? isScale(parameter)
                && Math.min(first, last) > 0
                && Math.max(first, last) > WIDE * Math.min(first, last)
            : "log".equals(spacing.item());
    return Optional.of(key + "=" + from + ":" + to + ":" + points + (logarithmic ? ":log" : ""));
  }

  private boolean isUsed() {
    return !optional || keys.index() > 0;
  }

  private String end(String name, String suggestion) {
    ends.field(name).suggest(suggestion);
    return ends.given().getOrDefault(name, suggestion);
  }

  private double valueOf(String end, String text, Parameter parameter) {
    try {
      Values one = Values.of(List.of(parameter)).with(parameter.key(), text);
      return one.quantity(parameter).orElseThrow().value();
    } catch (InputException e) {
      throw new InputException(ends.field(end).editor().getName(), e.reason());
    }
  }

  /** Whole decades, so that the range stands still while the case moves about within it. */
  private static double[] usualEnds(Parameter parameter, Case input) {
    Optional<Double> present = input.quantity(parameter.key()).map(Quantity::value);
    if (!isScale(parameter)) {
      double middle = Math.rint(10 * present.orElse(0.0)) / 10;
      return parameter.dimension() == Dimension.TEMPERATURE
          ? new double[] {Math.min(278.15, middle), Math.max(338.15, middle)}
          : new double[] {middle - 0.3, middle + 0.3};
    }
    double size =
        Stream.concat(present.stream(), example(parameter).stream())
            .map(Math::abs)
            .filter(value -> value > 0 && Double.isFinite(value))
            .findFirst()
            .orElse(parameter.dimension() == Dimension.LENGTH ? 1e-7 : 1);
    double low = Math.pow(10, Math.floor(Math.log10(size / REACH)));
    double high = Math.pow(10, Math.ceil(Math.log10(size * REACH)));
    if (present.filter(value -> value <= 0).isPresent()) {
      low = present.get();
    }
    double margin = parameter.isCount() ? 0 : 0.05 * (parameter.maximum() - parameter.minimum());
    return new double[] {
      Math.max(low, parameter.minimum()),
      high < parameter.maximum() ? high : parameter.maximum() - margin
    };
  }

  private static Optional<Double> example(Parameter parameter) {
    return parameter
        .example()
        .flatMap(
            text -> Values.of(List.of(parameter)).with(parameter.key(), text).quantity(parameter))
        .map(Quantity::value);
  }

  /** Whether its ratios matter, and not its differences. */
  private static boolean isScale(Parameter parameter) {
    return parameter.dimension() != Dimension.POTENTIAL
        && parameter.dimension() != Dimension.TEMPERATURE;
  }
}
