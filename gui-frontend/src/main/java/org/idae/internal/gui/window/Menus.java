package org.idae.internal.gui.window;

import com.formdev.flatlaf.FlatClientProperties;
import jakarta.inject.Inject;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTabbedPane;
import javax.swing.KeyStroke;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import org.idae.internal.figures.Theme;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.form.PresetChooser;
import org.idae.internal.gui.help.Manual;
import org.idae.internal.gui.look.Appearance;
import org.idae.internal.gui.look.Dialogs;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.look.Preferences;
import org.idae.internal.gui.view.Headline;
import org.idae.internal.gui.view.Views;
import org.idae.internal.gui.work.Activity;
import org.idae.internal.workbench.WorkbenchModule;

/** The menu bar with its shortcuts, and the buttons beside the tabs. */
final class Menus {
  private static final String HELP =
      """
      Type a value with its unit: 5 um, 0.5 mM, 7.2e-6 cm2/s, -150 mV, 25 C.

      Add a tolerance to see the ± of the current: 5 +- 0.3 um, or 1 mM +- 2%.

      Write open for a cell with no roof. In a length, ↑ and ↓ step the value.

      The chain beside a value splits it in two, such as one width for each comb.

      Drop a case file or an instrument's file on the window to open it.""";

  private final OpenCase open;
  private final CaseFiles files;
  private final Exports exports;
  private final Views views;
  private final Headline headline;
  private final Activity activity;
  private final Dialogs dialogs;
  private final Preferences preferences;
  private final PresetChooser presets;
  private final Manual manual;
  private final int command = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
  private final int shifted = command | InputEvent.SHIFT_DOWN_MASK;

  @Inject
  Menus(
      OpenCase open,
      CaseFiles files,
      Exports exports,
      Views views,
      Headline headline,
      Activity activity,
      Dialogs dialogs,
      Preferences preferences,
      PresetChooser presets,
      Manual manual) {
    this.presets = presets;
    this.manual = manual;
    this.open = open;
    this.files = files;
    this.exports = exports;
    this.views = views;
    this.headline = headline;
    this.activity = activity;
    this.dialogs = dialogs;
    this.preferences = preferences;
  }

  JMenuBar bar(Runnable quit) {
    JMenuBar bar = new JMenuBar();
    Stream.of(file(quit), edit(), view(), help()).forEach(bar::add);
    return bar;
  }

  JComponent buttons() {
    JButton export = new JButton("Export ▾");
    export.getAccessibleContext().setAccessibleName("Export");
    export.addActionListener(
        event -> {
          JPopupMenu menu = new JPopupMenu();
          menu.add(item("Figure…", exports::exportFigure));
          menu.add(item("Table…", exports::exportTable));
          menu.add(item("Copy as command", exports::copyCommand));
          menu.show(export, 0, export.getHeight());
        });
    export.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    return export;
  }

  private JMenu file(Runnable quit) {
    JMenu menu = menu("File");
    menu.add(item("New from the example", KeyEvent.VK_N, command, files::startAfresh));
    menu.add(item("Open…", KeyEvent.VK_O, command, files::chooseAndOpen));
    menu.add(recent());
    Runnable measure = () -> dialogs.chooseInput("Open a measurement").ifPresent(views::fit);
    menu.add(item("Fit a measurement…", KeyEvent.VK_F, command, measure));
    menu.addSeparator();
    menu.add(item("Save", KeyEvent.VK_S, command, files::save));
    menu.add(item("Save as…", KeyEvent.VK_S, shifted, files::saveAs));
    menu.addSeparator();
    menu.add(item("Export figure…", KeyEvent.VK_E, command, exports::exportFigure));
    menu.add(item("Export table…", KeyEvent.VK_E, shifted, exports::exportTable));
    menu.addSeparator();
    menu.add(item("Quit", KeyEvent.VK_Q, command, quit));
    return menu;
  }

  private JMenu recent() {
    JMenu menu = menu("Recent cases");
    menu.addMenuListener(
        new MenuListener() {
          @Override
          public void menuSelected(MenuEvent event) {
            menu.removeAll();
            for (Path path : preferences.recentFiles()) {
              menu.add(item(Plain.text(path.toString()), () -> files.open(path)));
            }
            if (menu.getItemCount() == 0) {
              menu.add("None yet").setEnabled(false);
            }
          }

          @Override
          public void menuDeselected(MenuEvent event) {}

          @Override
          public void menuCanceled(MenuEvent event) {}
        });
    return menu;
  }

  private JMenu edit() {
    JMenu menu = menu("Edit");
    JMenuItem undo = menu.add(item("Undo", KeyEvent.VK_Z, command, open::undo));
    JMenuItem redo = menu.add(item("Redo", KeyEvent.VK_Z, shifted, open::redo));
    menu.registerKeyboardAction(
        event -> open.redo(),
        KeyStroke.getKeyStroke(KeyEvent.VK_Y, command),
        JComponent.WHEN_IN_FOCUSED_WINDOW);
    Runnable enable =
        () -> {
          undo.setEnabled(open.canUndo());
          redo.setEnabled(open.canRedo());
        };
    open.listen(enable);
    enable.run();
    menu.addSeparator();
    menu.add(item("Fill in from a preset…", KeyEvent.VK_P, shifted, presets::choose));
    menu.add(item("Copy as command", KeyEvent.VK_C, shifted, exports::copyCommand));
    return menu;
  }

  private JMenu view() {
    JMenu menu = menu("View");
    JTabbedPane tabs = views.component();
    for (int i = 0; i < tabs.getTabCount(); i++) {
      int index = i;
      Runnable show = () -> tabs.setSelectedIndex(index);
      String title = tabs.getTitleAt(i);
      menu.add(item(title, show));
    }
    for (int i = 0; i < 9; i++) {
      int place = i;
      menu.registerKeyboardAction(
          event -> views.showTab(place),
          KeyStroke.getKeyStroke(KeyEvent.VK_1 + i, command),
          JComponent.WHEN_IN_FOCUSED_WINDOW);
    }
    menu.addSeparator();
    Runnable compute =
        () -> {
          headline.refresh();
          views.front().refresh();
        };
    menu.add(item("Compute again", KeyEvent.VK_F5, 0, compute));
    menu.add(item("Cancel the calculation", KeyEvent.VK_ESCAPE, 0, activity::cancel));
    menu.addSeparator();
    JCheckBoxMenuItem dark = new JCheckBoxMenuItem("Dark theme", Appearance.theme() == Theme.DARK);
    dark.setName(dark.getText());
    dark.setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_D, shifted));
    dark.addActionListener(
        event -> {
          preferences.setTheme(dark.isSelected() ? Theme.DARK : Theme.LIGHT);
          Appearance.apply(preferences.theme());
        });
    menu.add(dark);
    return menu;
  }

  private JMenu help() {
    JMenu menu = menu("Help");
    menu.add(item("Manual", KeyEvent.VK_F1, 0, manual::open));
    menu.add(item("Typing values", () -> dialogs.inform("Typing values", HELP)));
    String about =
        "idae "
            + WorkbenchModule.version()
            + "\n\nSteady currents and concentrations of interdigitated electrodes, after C. F."
            + " Guajardo Yévenes and W. Surareungchai, arXiv:1903.02727.";
    menu.add(item("About idae", () -> dialogs.inform("About idae", about)));
    return menu;
  }

  private static JMenu menu(String text) {
    JMenu menu = new JMenu(text);
    menu.setMnemonic(text.charAt(0));
    return menu;
  }

  private static JMenuItem item(String text, int key, int modifiers, Runnable action) {
    JMenuItem item = item(text, action);
    item.setAccelerator(KeyStroke.getKeyStroke(key, modifiers));
    item.setName(text);
    return item;
  }

  private static JMenuItem item(String text, Runnable action) {
    JMenuItem item = new JMenuItem(text);
    item.addActionListener(event -> action.run());
    return item;
  }
}
