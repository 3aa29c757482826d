package org.idae.internal.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JPanel;
import org.idae.api.Case;
import org.idae.api.Idae;
import org.idae.internal.figures.Theme;
import org.idae.internal.gui.look.Preferences;
import org.junit.jupiter.api.Test;

class ViewsTest extends Bench {
  @Test
  void theFieldGivesTheValueUnderThePointer() {
    awaitResult();
    JPanel figure = window.panel("field.figure").target();
    robot.moveMouse(figure);
    awaitText("field.probe", "ξ");
    Matcher probe =
        Pattern.compile("x = (\\S+) µm +z = (\\S+) µm +ξ = (\\S+)")
            .matcher(window.label("field.probe").text());
    assertThat(probe.find()).isTrue();
    Idae idae = Idae.load();
    Case cell =
        idae.newCase("interdigitated")
            .with("width", "5 um")
            .with("gap", "5 um")
            .with("height", "10 um");
    double[] x = {Double.parseDouble(probe.group(1)) * 1e-6};
    double[] z = {Double.parseDouble(probe.group(2)) * 1e-6};
    assertThat(x[0]).as("the middle of the picture").isBetween(4e-6, 6e-6);
    assertThat(Double.parseDouble(probe.group(3)))
        .isCloseTo(idae.predict(cell).cell().field().orElseThrow().grid(x, z)[0][0], within(2e-4));
  }

  @Test
  void aPinnedCurveIsNamedByWhatDiffers() {
    view("Voltammogram");
    press("pin");
    set("height", "2 um");
    awaitResult();
    assertThat(exported("figure", "wave.svg"))
        .content()
        .contains("Generator, height 10 µm")
        .doesNotContain("Pin 1");
  }

  @Test
  void aSweepMarksThePresentCaseAndItsBadEnd() {
    view("Sweep");
    set("vary-also", "gap");
    set("vary.from", "2");
    awaitText("sweep.fault", "needs a unit");
    set("vary.from", "2 um");
    set("vary.points", "4");
    set("vary-also.points", "3");
    awaitResult();
    assertThat(exported("figure", "map.svg")).content().contains("this case");
    assertThat(exported("table", "map.csv"))
        .content()
        .startsWith("height_m,gap_m,")
        .hasLineCount(13);
  }

  @Test
  void everyQuantityOfEveryModelHasARangeThatWorks() {
    view("Sweep");

    for (String model : List.of("interdigitated", "parallel-plates")) {
      set("model", model);
      for (String key : window.comboBox("vary").contents()) {
        set("vary", key);
        assertThat(awaitResult().warnings()).as(key).noneMatch(line -> line.startsWith("Left out"));
      }
    }
  }

  @Test
  void theDesignIsAdoptedInOneStep() {
    view("Design");
    set("min-gap", "2 um");
    set("span", "1 mm");
    set("height", "open");
    press("adopt");
    // Both floors bind: 125 pairs of 2 µm bands and gaps, with G = 1.
    awaitText("pairs", "125");
    awaitCurrent("15.6789 µA");
    assertThat(textOf("width")).isEqualTo("2 µm");
    menu("Undo");
    awaitCurrent("8.15301 µA");
  }

  @Test
  void theDarkThemeReachesTheFigureAndIsRemembered() {
    awaitResult();
    JPanel figure = window.panel("field.figure").target();
    menu("Dark theme");
    await(() -> corner(figure), Theme.DARK.background()::equals);
    assertThat(ask(figure::getBackground).getRGB()).isEqualTo(Theme.DARK.background().getRGB());
    assertThat(new Preferences(preferences()).theme()).isEqualTo(Theme.DARK);
  }

  private Path exported(String what, String name) {
    menu("Export " + what + "…");
    if (what.equals("figure")) {
      press("Export…");
    }
    choose(folder.resolve(name));
    awaitText("status", name);
    return folder.resolve(name);
  }

  private static Color corner(JPanel panel) {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    panel.paint(image.getGraphics());
    return new Color(image.getRGB(0, 0));
  }
}
