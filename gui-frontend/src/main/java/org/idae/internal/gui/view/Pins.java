package org.idae.internal.gui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import org.idae.internal.figures.Series;
import org.idae.internal.gui.look.Plain;

/** The curves that a view keeps for comparison while the case changes. */
final class Pins {
  private static final int NAMED_DIFFERENCES = 3;
  private static final String CLEAR = "Clear pins";

  private final List<Display> pinned = new ArrayList<>();
  private final Runnable changed;
  private final JButton clear =
      Plain.button("unpin", CLEAR, "Remove all pinned curves", this::clear);

  Pins(Runnable changed) {
    this.changed = changed;
    clear.setEnabled(false);
  }

  JButton clearButton() {
    return clear;
  }

  void add(Display shown) {
    pinned.removeIf(earlier -> earlier.values().equals(shown.values()));
    pinned.add(shown);
    clear.setEnabled(true);
    clear.setText(CLEAR + " (" + pinned.size() + ")");
    changed.run();
  }

  /** The curves other than the present one, each named by the values in which it differs. */
  List<Series> namedAgainst(Map<String, String> present) {
    List<Series> curves = new ArrayList<>();
    for (Display pin : pinned) {
      if (!pin.values().equals(present)) {
        String values = difference(pin.values(), present);
        pin.answer().curve().ifPresent(curve -> curves.add(curve.qualified(values).dotted()));
      }
    }
    return curves;
  }

  private void clear() {
    pinned.clear();
    clear.setText(CLEAR);
    clear.setEnabled(false);
    changed.run();
  }

  private static String difference(Map<String, String> pinned, Map<String, String> present) {
    List<String> values =
        Stream.concat(pinned.keySet().stream(), present.keySet().stream())
            .distinct()
            .filter(key -> !Objects.equals(pinned.get(key), present.get(key)))
            .map(key -> pinned.containsKey(key) ? key + " " + pinned.get(key) : "no " + key)
            .toList();
    String more = values.size() > NAMED_DIFFERENCES ? ", …" : "";
    return values.stream().limit(NAMED_DIFFERENCES).collect(Collectors.joining(", ", "", more));
  }
}
