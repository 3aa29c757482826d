package org.idae.internal.gui;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.event.KeyEvent;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.JToolTip;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.KeyPressInfo;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.util.Platform;
import org.junit.jupiter.api.Test;

/** The example gives N L n F D c = 8.15301 µA for each unit of the shape factor. */
class FormTest extends Bench {
  @Test
  void theCurrentFollowsATypedHeightAndUndoTakesItBack() {
    window.textBox("height").selectAll().enterText("open");
    awaitCurrent("8.15301 µA"); // G = 1 in an open cell whose width equals its gap.

    window.textBox("height").pressAndReleaseKey(keyWithShortcut(KeyEvent.VK_Z));
    awaitCurrent("8.12523 µA");
    assertThat(textOf("height")).isEqualTo("10 µm");
    menu("Redo");
    awaitCurrent("8.15301 µA");
  }

  @Test
  void aSliderKeepsTheToleranceAndEndsAtOpen() {
    set("height", "10 +- 1 um");
    window.textBox("height").pressAndReleaseKeys(KeyEvent.VK_UP);
    awaitText("height", "11 µm ± 1 µm");
    JSlider slider = window.slider("height.slider").target();
    GuiActionRunner.execute(() -> slider.setValue(slider.getMaximum()));
    awaitText("height", "open");
    awaitCurrent("8.15301 µA");
  }

  @Test
  void aBadValueIsMarkedAtItsFieldAndGreysTheResults() {
    awaitResult();
    set("gap", "5");
    awaitText("gap.reason", "needs a unit");
    awaitEnabled("limiting-current", false);
    awaitEnabled("field.figure", false);
    window.label("limiting-current").requireText("8.12523 µA");

    set("gap", "");
    awaitText("gap.reason", "is missing");
    set("gap", "5um");
    set("etch-bias", "6 um");
    awaitText("etch-bias.reason", "closes the gap");
    set("etch-bias", "");
    awaitCurrent("8.12523 µA");
    awaitEnabled("field.figure", true);
  }

  @Test
  void aMissingWidthIsMarkedAtTheFieldThatShows() {
    set("width", "");
    awaitText("width.reason", "is missing");
    press("width.split");
    awaitText("width-a.reason", "is missing");
  }

  @Test
  void digitsSwitchTheBackend() {
    set("height", "open");
    set("digits", "30");
    window.comboBox("backend").requireSelection("mpfr");
    view("Summary");
    // 65 × 2 mm × 96485.3321233100184 C/mol × 6.5e-10 m²/s × 1 mol/m³
    awaitText("report.Limiting current", "8.15301056441969655480000000000 µA");
    awaitCurrent("8.15301056… µA");

    set("backend", "double");
    awaitCurrent("8.15301 µA");
    assertThat(textOf("digits")).isEmpty();
  }

  @Test
  void aToleranceGivesThePlusMinus() {
    set("conc-red", "1 mM +- 2%"); // The current is proportional to it: 2 % of 8.125 µA.
    awaitText("limiting-current.spread", "± 160 nA");
  }

  @Test
  void aWarningStandsBesideTheCurrent() {
    set("mode", "two-electrode");
    awaitText("warnings", "both species must be present");
  }

  @Test
  void aPluginGetsItsFormAndIsToldWhatItCannotDo() {
    set("model", "slab");
    assertThat(textOf("depth")).isEqualTo("4 µm");
    assertThat(textOf("gap")).isEqualTo("5 µm");
    awaitCurrent("100.345 nA"); // 4/5 × 8.15301 µA / 65
    awaitText("field.notice", "gives no concentration field");
    view("Current density");
    awaitText("current-density.notice", "gives no current density");
    view("Design");
    awaitText("design.notice", "slab");

    set("mood", "broken");
    awaitText("fault", "the slab cracked");
    set("model", "interdigitated");
    awaitCurrent("8.12523 µA");
  }

  @Test
  void aPluginsTextIsNeverHtml() {
    set("model", "slab");
    JTextComponent depth = window.textBox("depth").target();
    JToolTip tip = ask(depth::createToolTip);
    GuiActionRunner.execute(() -> tip.setTipText(depth.getToolTipText()));
    assertThat(tip.getTipText()).contains("<b>Depth</b>");
    assertThat(tip.getClientProperty(BasicHTML.propertyKey)).isNull();
    assertThat(depth.getAccessibleContext().getAccessibleDescription()).contains("Depth");
  }

  @Test
  void slowWorkShowsProgressAndItsLateResultNeverShows() throws InterruptedException {
    view("Fit"); // It has no file, so only the limiting current is computed.
    set("model", "slab");
    awaitCurrent("100.345 nA");
    set("depth", SlabModel.SLOW_DEPTH);
    assertThat(SlabModel.ARRIVED.tryAcquire(PATIENCE_MILLIS, MILLISECONDS)).isTrue();
    awaitEnabled("progress", true);
    awaitEnabled("limiting-current", false);

    List<Object> shown = new CopyOnWriteArrayList<>();
    JLabel current = window.label("limiting-current").target();
    current.addPropertyChangeListener("text", change -> shown.add(change.getNewValue()));
    press("cancel");
    assertThat(SlabModel.INTERRUPTED.tryAcquire(PATIENCE_MILLIS, MILLISECONDS)).isTrue();
    awaitText("fault", "Cancelled");

    menu("Compute again");
    assertThat(SlabModel.ARRIVED.tryAcquire(PATIENCE_MILLIS, MILLISECONDS)).isTrue();
    set("depth", "5 um");
    assertThat(SlabModel.INTERRUPTED.tryAcquire(PATIENCE_MILLIS, MILLISECONDS)).isTrue();
    awaitCurrent("125.431 nA");
    assertThat(shown).containsExactly("125.431 nA");
  }

  @Test
  void anEditDuringSlowSamplingGreysTheCurrent() throws InterruptedException {
    view("Fit");
    set("model", "slab");
    set("mood", "slow-samples");
    set("depth", "4 um +- 1%");
    awaitCurrent("100.345 nA");
    awaitEnabled("progress", true);
    set("depth", SlabModel.SLOW_DEPTH);
    assertThat(SlabModel.ARRIVED.tryAcquire(PATIENCE_MILLIS, MILLISECONDS)).isTrue();
    awaitEnabled("limiting-current", false);
    press("cancel");
    assertThat(SlabModel.INTERRUPTED.tryAcquire(PATIENCE_MILLIS, MILLISECONDS)).isTrue();
  }

  @Test
  void everyControlHasAnAccessibleName() {
    Collection<Component> controls =
        robot
            .finder()
            .findAll(
                frame,
                c -> c instanceof JTextField || c instanceof JComboBox || c instanceof JSlider);
    assertThat(controls)
        .hasSizeGreaterThan(40)
        .allSatisfy(c -> assertThat(ask(c.getAccessibleContext()::getAccessibleName)).isNotBlank());
  }

  private static KeyPressInfo keyWithShortcut(int key) {
    return KeyPressInfo.keyCode(key).modifiers(Platform.controlOrCommandMask());
  }

  @Test
  void aFieldSwallowsNoShortcutOfTheFileMenu() {
    JTextField field = (JTextField) window.textBox("gap").target();
    JMenu file = ask(() -> field.getRootPane().getJMenuBar().getMenu(0));
    assertThat(
            ask(
                () ->
                    Stream.of(file.getMenuComponents())
                        .flatMap(
                            item ->
                                Stream.ofNullable(
                                    item instanceof JMenuItem entry
                                        ? entry.getAccelerator()
                                        : null))
                        .toList()))
        .hasSizeGreaterThan(5)
        .allMatch(key -> ask(() -> field.getInputMap().get(key) == null));
  }
}
