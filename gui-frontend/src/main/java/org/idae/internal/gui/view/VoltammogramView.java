package org.idae.internal.gui.view;

import static org.idae.api.units.Dimension.CURRENT;
import static org.idae.api.units.Dimension.POTENTIAL;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import org.idae.api.Prediction;
import org.idae.api.model.Parameter;
import org.idae.api.units.Quantity;
import org.idae.internal.figures.Figure;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.form.Options;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.output.Result;
import org.idae.internal.workbench.Precision;
import org.idae.internal.workbench.sampling.Steps;
import org.idae.internal.workbench.voltammogram.PotentialRange;
import org.idae.internal.workbench.voltammogram.VoltammogramTable;
import org.idae.internal.workbench.voltammogram.Wave;

/** The steady voltammogram, over any that were pinned. */
final class VoltammogramView extends View {
  private static final Parameter FROM =
      Parameter.of("from", POTENTIAL, "First potential; by default on a plateau").optional();
  private static final Parameter TO =
      Parameter.of("to", POTENTIAL, "Last potential; by default on a plateau").optional();
  private static final int POINTS = 201;
  private static final int NAMED_DIFFERENCES = 3;

  private record Pin(Map<String, String> flags, Wave wave) {}

  private final Options options = options(List.of(FROM, TO));
  private final List<Pin> pins = new ArrayList<>();
  private final JButton unpin =
      button("unpin", "Clear pins", "Remove all pinned curves", this::unpin);

  VoltammogramView() {
    super("Voltammogram");
    options.field(FROM.key()).suggest("automatic");
    options.field(TO.key()).suggest("automatic");
    options.addTo(controls, 100);
    controls.add(
        actionButton("pin", "Pin this curve", "Keep it in view while you change the case"),
        "pushx, right");
    controls.add(unpin);
    unpin.setEnabled(false);
  }

  @Override
  Function<WorkProgress, Display> prepare(Request request) {
    Optional<BigDecimal> from = options.values().quantity(FROM).map(Quantity::exact);
    Optional<BigDecimal> to = options.values().quantity(TO).map(Quantity::exact);
    Precision precision = request.precision().forInputs(options.given().values());
    Map<String, Wave> pinned = new LinkedHashMap<>();
    for (Pin pin : pins) {
      pinned.put("Pin " + (pinned.size() + 1) + difference(pin.flags, request.flags()), pin.wave);
    }
    return progress -> {
      Prediction prediction = request.inDoubles();
      Steps steps = PotentialRange.of(prediction, from, to, POINTS);
      Wave wave = Wave.between(prediction, steps.from(), steps.to());
      Function<WorkProgress, Result> table =
          rows -> {
            rows.begin("Exporting", POINTS);
            return new VoltammogramTable(request.input(), precision).over(steps, rows::advance);
          };
      List<String> warnings =
          VoltammogramTable.warnings(prediction, List.of(steps.from(), steps.to()));
      return Display.of(wave.figure(pinned), table, warnings)
          .withProbe(VoltammogramView::describe)
          .withAction(() -> pin(new Pin(request.flags(), wave)));
    };
  }

  @Override
  Command command(Request request) {
    return Command.of("voltammogram", request.flags())
        .with(options.given())
        .with("points", Integer.toString(POINTS));
  }

  private void pin(Pin pin) {
    pins.removeIf(earlier -> earlier.flags.equals(pin.flags));
    pins.add(pin);
    unpin.setEnabled(true);
    edited();
  }

  private void unpin() {
    pins.clear();
    unpin.setEnabled(false);
    edited();
  }

  /** What the legend says of a pinned curve: the values in which it differs from this case. */
  private static String difference(Map<String, String> pinned, Map<String, String> present) {
    List<String> values =
        Stream.concat(pinned.keySet().stream(), present.keySet().stream())
            .distinct()
            .filter(key -> !Objects.equals(pinned.get(key), present.get(key)))
            .map(key -> pinned.containsKey(key) ? key + " " + pinned.get(key) : "no " + key)
            .toList();
    String more = values.size() > NAMED_DIFFERENCES ? ", …" : "";
    return values.isEmpty()
        ? ""
        : values.stream().limit(NAMED_DIFFERENCES).collect(Collectors.joining(", ", ": ", more));
  }

  private static String describe(Figure.Position at) {
    return Display.reading("E", POTENTIAL, at.x())
        + (at.panel() == 0
            ? Display.reading("I", CURRENT, at.y())
            : Display.reading("Potential", POTENTIAL, at.y()));
  }
}
