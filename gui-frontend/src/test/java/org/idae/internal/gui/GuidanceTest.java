package org.idae.internal.gui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JEditorPane;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.event.HyperlinkEvent;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;

/** What leads a newcomer: the question, the fields that matter, the presets and the manual. */
class GuidanceTest extends Bench {
  @Test
  void theQuestionChoosesTheViewsAndTheViewChoosesTheFields() {
    assertThat(visible("tab.Field", "tab.Design", "tab.Fit", "diffusion", "double-layer"))
        .containsExactly("tab.Field", "diffusion");
    press("goal.analyse");
    assertThat(visible("tab.Field", "tab.Design", "Fit")).containsExactly("Fit");
    press("tab.Capacitance");
    awaitText("unused", "Diffusion 6.5e-6 cm²/s; Conc. Red 1 mM");
    awaitText("permittivity.reason", "is missing");
    assertThat(visible("gap", "diffusion", "limiting-current")).containsExactly("gap");

    press("all-fields");
    set("diffusion", "7");
    press("all-fields");
    awaitText("diffusion.reason", "needs a unit");
    set("diffusion", "1.3e-5 cm2/s");
    assertThat(visible("diffusion", "conc-red")).containsExactly("diffusion");
    press("goal.predict");
    awaitCurrent("16.2505 µA"); // Twice the example's D, with its hidden concentration.
  }

  @Test
  void havingNoSteadyCurrentIsAFaultOnlyInASteadyView() {
    set("mode", "collector-off");
    awaitText("mode.reason", "with the collector off");
    view("Transient");
    awaitResult();
    awaitText("fault", "No limiting current");
    assertThat(visible("mode", "mode.reason", "limiting-current")).containsExactly("mode");
    JPanel figure = window.panel("transient.figure").target();
    await(() -> figure.getWidth() / (double) figure.getParent().getWidth(), share -> share > 0.9);
  }

  @Test
  void aPresetShowsItsSourceAndIsOneStep() throws IOException {
    Path own = Files.createDirectories(preferences().resolveSibling("presets"));
    Files.writeString(own.resolve("bad.toml"), "format = 1\n[cell]\ngap = \"5\"\n");
    press("choose-preset");
    pick("bad");
    awaitText("preset.details", "needs a unit");
    pick("ferrocyanide");
    awaitText("preset.details", "Konopka");
    press("Use these values");
    awaitCurrent("8.32524 µA"); // 8.12523 µA × 6.66 / 6.5
    assertThat(textOf("diffusion-ox")).startsWith("7.20e-6 ± 0.18e-6");
    menu("Undo");
    awaitCurrent("8.12523 µA");
    assertThat(textOf("diffusion")).isEqualTo("6.5e-6 cm²/s");
  }

  @Test
  void theManualIsShownAsPagesOrSaysWhereItIsMissing() throws IOException {
    System.setProperty("idae.home", folder.toString());
    try {
      menu("Manual");
      answer("The manual is missing from " + folder.resolve("docs"), "OK");
      Path docs = Files.createDirectory(folder.resolve("docs"));
      Files.writeString(docs.resolve("README.md"), "# Start\n\n| a | b |\n|---|---|\n| c | d |\n");
      Files.writeString(docs.resolve("next.md"), "# Next\n\n## A part\n\n**Bold** <b>");
      menu("Manual");
      awaitText("manual", "<td>");
      JEditorPane page = robot.finder().findByName("manual", JEditorPane.class);
      follow(page, "next.md#a-part");
      awaitText("manual", "<strong>Bold</strong> &lt;b&gt;");
      follow(page, "gone.md");
      awaitText("manual.message", "gone.md is missing");
      press("manual.back");
      awaitText("manual", "Start");
    } finally {
      System.clearProperty("idae.home");
    }
  }

  private static void follow(JEditorPane page, String link) {
    GuiActionRunner.execute(
        () ->
            page.fireHyperlinkUpdate(
                new HyperlinkEvent(page, HyperlinkEvent.EventType.ACTIVATED, null, link)));
  }

  private void pick(String preset) {
    awaitEnabled("presets", true);
    JList<?> list = robot.finder().findByName("presets", JList.class);
    GuiActionRunner.execute(() -> list.setSelectedValue(preset, true));
  }

  private List<String> visible(String... names) {
    return ask(
        () ->
            Stream.of(names)
                .filter(
                    name ->
                        !robot
                            .finder()
                            .findAll(frame, c -> c.isShowing() && name.equals(c.getName()))
                            .isEmpty())
                .toList());
  }
}
