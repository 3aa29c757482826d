package org.idae.internal.gui.form;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import net.miginfocom.swing.MigLayout;
import org.idae.api.InputException;
import org.idae.internal.gui.document.Draft;
import org.idae.internal.gui.document.Drafts;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.look.Dialogs;
import org.idae.internal.gui.look.Paragraph;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.look.Preferences;
import org.idae.internal.gui.look.ScrollingPanel;
import org.idae.internal.gui.work.Failure;
import org.idae.internal.io.cases.Setting;
import org.idae.internal.workbench.presets.Preset;
import org.idae.internal.workbench.presets.Presets;

/** Lists the presets with their sources, and puts the chosen one's values into the form. */
public final class PresetChooser {
  private static final String USE = "Use these values";

  private final JFrame frame;
  private final OpenCase open;
  private final Drafts drafts;
  private final Presets presets;

  /** The user's own presets lie beside the window's preferences. */
  @Inject
  public PresetChooser(JFrame frame, OpenCase open, Drafts drafts, Preferences preferences) {
    this.frame = frame;
    this.open = open;
    this.drafts = drafts;
    this.presets = new Presets(preferences.folder().resolve("presets"));
  }

  /** Opens the dialog. What it changes is one step of the history. */
  public void choose() {
    List<String> unread = new ArrayList<>();
    List<Preset> all;
    try {
      all = presets.all(unread::add);
    } catch (InputException e) {
      new Dialogs(frame).refuse("Presets", Failure.of(e).sentence());
      return;
    }
    JList<String> names =
        new JList<>(all.stream().map(one -> Plain.text(one.name())).toArray(String[]::new));
    names.setName("presets");
    names.getAccessibleContext().setAccessibleName("Presets");
    names.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    Paragraph details = new Paragraph("");
    details.setName("preset.details");
    JButton use = Plain.styled(new JButton(USE), "primary");
    JOptionPane pane = new JOptionPane(page(names, details, unread), JOptionPane.PLAIN_MESSAGE);
    pane.setOptions(new Object[] {use, "Cancel"});
    pane.setInitialValue(use);
    use.addActionListener(event -> pane.setValue(USE));
    names.addListSelectionListener(
        event ->
            use.setEnabled(
                !names.isSelectionEmpty() && describe(all.get(names.getSelectedIndex()), details)));
    names.setSelectedIndex(0);
    JDialog dialog = pane.createDialog(frame, "Presets");
    dialog.setVisible(true);
    dialog.dispose();
    if (USE.equals(pane.getValue())) {
      open.edit(draft -> drafts.withPreset(draft, all.get(names.getSelectedIndex()), told -> {}));
    }
  }

  private JPanel page(JList<String> names, Paragraph details, List<String> unread) {
    ScrollingPanel sheet =
        new ScrollingPanel("insets 0 6 0 0, wrap, hidemode 3, gap 8", "[grow,fill]");
    sheet.add(details);
    sheet.add(new Paragraph("warning").say(String.join("\n", unread)));
    sheet.add(
        new Paragraph("caption").say("To add your own, save a case file in " + presets.folder()));
    JPanel page = new JPanel(new MigLayout("insets 0", "[210!,fill][380!,fill]", "[290!,fill]"));
    page.add(new JScrollPane(names));
    page.add(sheet.scrolled());
    return page;
  }

  /** Tells what a preset would do, and whether that is anything. */
  private boolean describe(Preset preset, Paragraph details) {
    List<String> lines = new ArrayList<>(List.of(preset.description(), ""));
    Draft before = open.draft();
    boolean changes = false;
    try {
      List<String> unused = new ArrayList<>();
      Draft after = drafts.withPreset(before, preset, unused::add);
      changes = !after.equals(before);
      for (Setting value : preset.settings()) {
        lines.add(ParameterEditor.labelOf(value.key()) + ":  " + Draft.typeset(value.text()));
      }
      lines.add("");
      lines.addAll(unused);
      lines.add(
          changes
              ? "Every other field keeps its value: check that it still applies."
              : "This would change nothing in the case.");
    } catch (InputException e) {
      lines.add(Failure.of(e).sentence());
    }
    details.say(String.join("\n", lines));
    return changes;
  }
}
