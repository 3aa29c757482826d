package org.idae.internal.gui.view;

import com.formdev.flatlaf.FlatClientProperties;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.idae.api.InputException;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.document.Request;
import org.idae.internal.gui.look.Dialogs;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.look.ScrollingPanel;
import org.idae.internal.gui.look.WrappingRow;
import org.idae.internal.workbench.analysis.Analysis;
import org.idae.internal.workbench.calibrate.CalibrateAnalysis;
import org.idae.internal.workbench.calibrate.StandardsTable;

/** Gives a calibration its files, each with the concentration that is typed beside it. */
final class CalibrateView extends View {
  private static final String UNKNOWN = "unknown";

  /** A file, with no concentration if it is a table of standards. */
  private record Entry(Path file, Optional<JTextField> concentration) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Set<Path> everRead = new LinkedHashSet<>();
  private final JPanel list = OptionBar.newRow();
  private final ScrollingPanel sheet =
      Plain.styled(new ScrollingPanel("insets 0", "[grow,fill]"), "surface");
  private final JScrollPane scroller = sheet.scrolled();
  private final JTextField typedUnknown =
      field("unknown-current", "Current of an unknown", "e.g. 2 µA", "");
  private final JButton clear =
      Plain.button("clear-files", "Clear", "Remove all files", this::clear);

  CalibrateView(String id, Analysis analysis, OpenCase open, Dialogs dialogs) {
    super(id, analysis, open);
    JButton standards =
        Plain.button(
            "add-standards",
            "Add standards…",
            "Their instrument files, or a table that lists them. Or drop them on the window",
            () -> add(dialogs.chooseInputs("Add the files of standards, or their table"), ""));
    JPanel buttons = OptionBar.newRow();
    buttons.add(Plain.styled(standards, "primary"));
    buttons.add(
        Plain.button(
            "add-unknowns",
            "Add unknowns…",
            "The files of samples whose concentration you want",
            () -> add(dialogs.chooseInputs("Add the files of samples"), UNKNOWN)));
    buttons.add(Plain.label("or a current", "muted"));
    buttons.add(WrappingRow.sized(typedUnknown, 100));
    buttons.add(clear);
    options.addFirst(buttons);

    JPanel files = Plain.surface("insets 0, hidemode 3", "[grow,fill]", "");
    sheet.add(list, "w 0:0");
    files.add(scroller, "wmin 0, hmax 124");
    options.addAbove(files);
    showFiles();
  }

  /** The files that have been read, with those that a table lists, which nothing may overwrite. */
  List<Path> inputs() {
    current().ifPresent(shown -> everRead.addAll(shown.answer().inputs()));
    return List.copyOf(everRead);
  }

  /** Lists the files that are not yet listed, with a text for their concentration. */
  void add(List<Path> files, String concentration) {
    for (Path given : files) {
      Path file = given.toAbsolutePath();
      if (entries.stream().noneMatch(entry -> entry.file.equals(file))) {
        String name = String.valueOf(file.getFileName());
        everRead.add(file);
        entries.add(
            new Entry(
                file,
                StandardsTable.isOne(file)
                    ? Optional.empty()
                    : Optional.of(
                        field(
                            "concentration." + name,
                            "Concentration of " + name,
                            "? mM",
                            concentration))));
      }
    }
    changed();
  }

  @Override
  Map<String, List<String>> settings(Request request) {
    List<String> standards = new ArrayList<>();
    List<String> unknowns = new ArrayList<>();
    for (Entry entry : entries) {
      Optional<String> typed = entry.concentration.map(field -> field.getText().strip());
      if (typed.filter(String::isEmpty).isPresent()) {
        throw new InputException(
            "Type the concentration beside "
                + entry.file.getFileName()
                + ", such as 0.5 mM, or blank, or unknown");
      }
      if (typed.filter(UNKNOWN::equalsIgnoreCase).isPresent()) {
        unknowns.add(entry.file.toString());
      } else {
        standards.add(typed.map(text -> text + "=").orElse("") + entry.file);
      }
    }
    if (standards.isEmpty()) {
      throw new InputException(
          "Add the files of three or more standards, or drop them on this window, and type the concentration beside each. A table of concentrations with their files or currents will do too");
    }
    if (!typedUnknown.getText().isBlank()) {
      unknowns.add(typedUnknown.getText().strip());
    }
    Map<String, List<String>> settings = super.settings(request);
    settings.put(CalibrateAnalysis.STANDARDS.key(), standards);
    if (!unknowns.isEmpty()) {
      settings.put(CalibrateAnalysis.UNKNOWN.key(), unknowns);
    }
    return settings;
  }

  private void clear() {
    entries.clear();
    changed();
  }

  private void changed() {
    showFiles();
    edited();
  }

  private void showFiles() {
    list.removeAll();
    for (Entry entry : entries) {
      String name = String.valueOf(entry.file.getFileName());
      JLabel label = Plain.label(name, "");
      label.setHorizontalAlignment(JLabel.RIGHT);
      label.setToolTipText(Plain.text(entry.file.toString()));
      JPanel row = new WrappingRow(4);
      row.add(WrappingRow.sized(label, 120));
      JComponent beside =
          entry.concentration.isPresent()
              ? entry.concentration.get()
              : Plain.label("a table", "muted");
      row.add(WrappingRow.sized(beside, 76));
      Runnable remove =
          () -> {
            entries.remove(entry);
            changed();
          };
      JButton cross = Plain.button("remove." + name, "×", "Remove this file", remove);
      cross.putClientProperty(
          FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
      row.add(cross);
      list.add(row);
    }
    scroller.setVisible(!entries.isEmpty());
    clear.setEnabled(!entries.isEmpty());
    list.revalidate();
    options.component().revalidate();
    list.repaint();
  }

  private JTextField field(String name, String label, String hint, String text) {
    JTextField field = new JTextField(text);
    field.setName(name);
    field.getAccessibleContext().setAccessibleName(label);
    field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, hint);
    Plain.passDrops(field);
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                edited();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                edited();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
    return field;
  }
}
