package org.idae.internal.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.idae.internal.gui.view.Display;
import org.idae.internal.gui.view.ViewPane;
import org.idae.internal.gui.work.WorkProgress;
import org.idae.internal.io.output.Format;
import org.idae.internal.workbench.analysis.Declaration;
import org.idae.internal.workbench.analysis.KeyGroup;
import org.junit.jupiter.api.Test;

/** A field that a view hides changes neither its table nor its warnings. */
class HiddenFieldsTest extends Bench {
  private record Change(KeyGroup group, String key, String from, String to) {}

  private static final List<Change> CHANGES =
      List.of(
          new Change(KeyGroup.CELL, "height", "open", "3 um"),
          new Change(KeyGroup.REDOX, "conc-red", "1 mM", "5 mM"),
          new Change(KeyGroup.CONDUCTIVITY, "conductivity", "1 S/m", "1 uS/cm"),
          new Change(KeyGroup.DOUBLE_LAYER, "double-layer", "20 uF/cm2", "90 uF/cm2"),
          new Change(KeyGroup.DIELECTRIC, "permittivity", "78", "30"));

  @Test
  void whatAViewIgnoresLeavesItsResultAlone() {
    view("Capacitance");
    press("all-fields");
    set("substrate-permittivity", "4.6");
    CHANGES.forEach(change -> set(change.key, change.from));
    for (String title :
        List.of(
            "Field",
            "Current density",
            "Voltammogram",
            "Transient",
            "Design",
            "Mask",
            "Capacitance")) {
      view(title);
      Declaration declared = robot.finder().findByName(frame, title, ViewPane.class).declared();
      List<Change> ignored =
          CHANGES.stream().filter(change -> !declared.uses(change.group)).toList();
      assertThat(ignored).as(title).isNotEmpty();
      String before = outcome();
      ignored.forEach(change -> set(change.key, change.to));
      assertThat(outcome().equals(before)).as(title).isTrue();
      ignored.forEach(change -> set(change.key, change.from));
    }
  }

  private String outcome() {
    Display shown = awaitResult();
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    shown.table(new WorkProgress("")).write(Format.CSV, table);
    return table.toString(StandardCharsets.UTF_8) + shown.warnings();
  }
}
