package org.idae.internal.gui.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import org.idae.internal.gui.look.Paragraph;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.look.ScrollingPanel;
import org.idae.internal.io.output.Report;

/** A report as a page: its values, then its sections. */
final class ReportSheet {
  private static final int LONGEST_BESIDE_LABEL = 18;

  /** A text of the page under its name, which is a value's label or a section's title. */
  private record Slot(String name, boolean section, boolean wide) {}

  private final ScrollingPanel sheet =
      Plain.styled(
          new ScrollingPanel(
              "insets 10 20 10 14, gap 10 4, wrap 2", "[60:220:220,fill][104:118,grow,fill]"),
          "surface");
  private final JScrollPane scroller = sheet.scrolled();
  private final Map<Slot, Paragraph> texts = new LinkedHashMap<>();

  JComponent component() {
    return scroller;
  }

  /**
   * Shows a report. The page is laid out anew only if its names differ, so that it stands still.
   */
  void show(Report report) {
    Map<Slot, String> page = new LinkedHashMap<>();
    report
        .shownValues()
        .forEach(
            (label, value) ->
                page.put(
                    new Slot(label, false, value.length() > LONGEST_BESIDE_LABEL),
                    value.replaceAll(" {2,}", "\n")));
    report
        .sections()
        .forEach(
            (title, lines) ->
                page.put(new Slot(title, true, true), "• " + String.join("\n• ", lines)));
    if (!List.copyOf(page.keySet()).equals(List.copyOf(texts.keySet()))) {
      sheet.removeAll();
      texts.clear();
      page.keySet().forEach(this::add);
      sheet.revalidate();
      sheet.repaint();
    }
    texts.forEach((slot, paragraph) -> paragraph.say(page.getOrDefault(slot, "")));
  }

  void setGreyed(boolean greyed) {
    Plain.setGreyed(sheet, greyed);
  }

  private void add(Slot slot) {
    Paragraph name = new Paragraph(slot.section ? "heading" : "caption").say(slot.name);
    Paragraph text = new Paragraph(texts.isEmpty() && !slot.section ? "leading" : "small");
    text.setName("report." + slot.name);
    text.setFocusable(true);
    text.getAccessibleContext().setAccessibleName(slot.name);
    sheet.add(
        name,
        slot.section ? "span, gaptop " + (texts.isEmpty() ? 0 : 10) : slot.wide ? "span" : "top");
    sheet.add(text, slot.section ? "span" : slot.wide ? "span, gapbottom 4" : "top");
    texts.put(slot, text);
  }
}
