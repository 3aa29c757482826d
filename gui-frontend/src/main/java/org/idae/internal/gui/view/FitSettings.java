package org.idae.internal.gui.view;

import static org.idae.api.units.Dimension.AREA;
import static org.idae.api.units.Dimension.NUMBER;
import static org.idae.api.units.Dimension.POTENTIAL;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.idae.api.model.Parameter;
import org.idae.api.model.Values;
import org.idae.api.units.Quantity;
import org.idae.internal.gui.form.Options;
import org.idae.internal.gui.form.ParameterEditor;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.io.instrument.ReadOptions;
import org.idae.internal.studies.fit.FitOptions;
import org.idae.internal.workbench.fit.Selection;

/** The controls that few fits need: which points count, and what a file's header leaves unsaid. */
final class FitSettings {
  private static final Parameter CYCLE =
      Parameter.count("cycle", "Fit only this cycle, counted from 1").optional();
  private static final Parameter DIRECTION =
      choice("direction", "The sweeps to fit; forward is the first", Selection.Direction.values());
  private static final Parameter FROM =
      Parameter.of("from", POTENTIAL, "Fit only the points from this potential").optional();
  private static final Parameter TO =
      Parameter.of("to", POTENTIAL, "Fit only the points up to this potential").optional();
  private static final Parameter SIGN =
      choice("sign", "How the file stores currents", FitOptions.Sign.values());
  private static final Parameter ELECTRODE_AREA =
      Parameter.of("electrode-area", AREA, "Turns a current density into a current")
          .optional()
          .withExample("2 mm²");
  private static final List<Parameter> POINTS = List.of(CYCLE, DIRECTION, FROM, TO, SIGN);
  private static final List<Parameter> COLUMNS =
      List.of(
          Parameter.of("potential-column", NUMBER, "Its heading, or its number from 1"),
          Parameter.of("potential-unit", NUMBER, "V or mV"),
          Parameter.of("current-column", NUMBER, "Its heading, or its number from 1"),
          Parameter.of("current-unit", NUMBER, "Such as A, µA or mA/cm²"),
          Parameter.of("collector-column", NUMBER, "Its heading, or its number from 1"));

  final JPanel panel = Plain.surface("insets 0, gap 6 2", "[80:112,grow,fill,sg]", "");
  private final Options points;
  private final Options columns;
  private final Options area;

  FitSettings(View view) {
    points = view.options(POINTS);
    columns = view.options(COLUMNS);
    area = view.options(List.of(ELECTRODE_AREA));
    List.of(CYCLE, FROM, TO).forEach(parameter -> points.field(parameter.key()).suggest("all"));
    COLUMNS.forEach(parameter -> columns.field(parameter.key()).suggest("from the file"));
    for (int i = 0; i < POINTS.size(); i++) {
      place(points.field(POINTS.get(i).key()), i, 0, i == POINTS.size() - 1 ? 2 : 1);
      place(columns.field(COLUMNS.get(i).key()), i, 2, 1);
    }
    place(area.field(ELECTRODE_AREA.key()), COLUMNS.size(), 2, 1);
  }

  /** A choice among the constants of an enum, by their texts. */
  static Parameter choice(String key, String help, Object[] constants) {
    return Parameter.choice(key, help, Stream.of(constants).map(Object::toString).toList());
  }

  /** The constant that a {@link #choice} is set to. */
  static <T> T chosen(Options options, Parameter choice, T[] constants) {
    return constants[choice.choices().indexOf(options.values().choice(choice))];
  }

  Selection selection() {
    Values values = points.values();
    return new Selection(
        values.quantity(CYCLE).stream().mapToInt(cycle -> (int) cycle.value()).findFirst(),
        chosen(points, DIRECTION, Selection.Direction.values()),
        values.quantity(FROM).map(Quantity::value).orElse(Selection.ALL.from()),
        values.quantity(TO).map(Quantity::value).orElse(Selection.ALL.to()));
  }

  FitOptions.Sign sign() {
    return chosen(points, SIGN, FitOptions.Sign.values());
  }

  ReadOptions reading() {
    Function<String, Optional<String>> text = key -> Optional.ofNullable(columns.given().get(key));
    return new ReadOptions(
        text.apply("potential-column"),
        text.apply("current-column"),
        text.apply("collector-column"),
        text.apply("potential-unit"),
        text.apply("current-unit"),
        area.values().quantity(ELECTRODE_AREA).stream().mapToDouble(Quantity::value).findFirst());
  }

  /** Empties the fields, which describe one file and would misread the next. */
  void clear() {
    POINTS.forEach(parameter -> points.set(parameter.key(), ""));
    COLUMNS.forEach(parameter -> columns.set(parameter.key(), ""));
    area.set(ELECTRODE_AREA.key(), "");
  }

  Command addTo(Command command) {
    return command.with(points.given()).with(columns.given()).with(area.given());
  }

  private void place(ParameterEditor field, int column, int row, int span) {
    panel.add(Plain.styled(field.label(), "caption"), "wmin 0, cell " + column + " " + row);
    panel.add(field.editor(), "w 0:0, cell " + column + " " + (row + 1) + " " + span + " 1");
  }
}
