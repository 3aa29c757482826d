package org.idae.internal.gui.window;

import com.formdev.flatlaf.util.UIScale;
import com.google.inject.Guice;
import com.google.inject.Injector;
import jakarta.inject.Inject;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import net.miginfocom.swing.MigLayout;
import org.idae.api.Idae;
import org.idae.internal.gui.document.Drafts;
import org.idae.internal.gui.form.CaseForm;
import org.idae.internal.gui.look.Appearance;
import org.idae.internal.gui.look.Notes;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.look.Preferences;
import org.idae.internal.gui.view.Headline;
import org.idae.internal.gui.view.Views;
import org.idae.internal.gui.work.Activity;
import org.idae.internal.workbench.Arguments;
import org.idae.internal.workbench.WorkbenchModule;

/** The window: the question and its views on top, the case on the left, the result on the right. */
public final class MainWindow {
  private static final int WIDTH = 1280;
  private static final int LEAST_WIDTH = 720;
  private static final int LEAST_HEIGHT = 420;
  private static final int HEIGHT = 800;
  private static final String FORM_WIDTH = "w 306:35%:400";

  private final JFrame frame;
  private final CaseForm form;
  private final CaseFiles files;
  private final Exports exports;
  private final Views views;
  private final Headline headline;
  private final StatusBar status;
  private final Activity activity;

  @Inject
  MainWindow(
      JFrame frame,
      Idae idae,
      CaseForm form,
      Headline headline,
      Views views,
      CaseFiles files,
      Exports exports,
      Menus menus,
      StatusBar status,
      Activity activity) {
    this.frame = frame;
    this.form = form;
    this.files = files;
    this.exports = exports;
    this.views = views;
    this.headline = headline;
    this.status = status;
    this.activity = activity;

    JPanel results = Plain.surface("insets 0, wrap, gap 0, hidemode 3", "[grow,fill]", "");
    results.add(problems(idae.problems()), "wmin 0");
    results.add(headline.component(), "wmin 0");
    results.add(views.component(), "grow, push, w 0:0, h 0:0");
    JPanel content = new JPanel(new MigLayout("insets 0, gap 0", "[][][grow]", "[][][grow][][]"));
    content.add(views.navigator(menus.buttons()), "span, growx, w 0:0");
    content.add(new JSeparator(), "span, growx, h 1!");
    content.add(form.component(), "grow, h 0:0, " + FORM_WIDTH);
    content.add(new JSeparator(SwingConstants.VERTICAL), "growy, w 1!");
    content.add(results, "grow, w 0:0, h 0:0, wrap");
    content.add(new JSeparator(), "span, growx, h 1!");
    content.add(status.component(), "span, growx, wmin 0");

    frame.setName("idae");
    frame.setContentPane(content);
    frame.setJMenuBar(menus.bar(this::quit));
    frame.setIconImages(Stream.of(16, 32, 64, 128).map(Appearance::icon).toList());
    frame.setTransferHandler(new FileDrop(this::take));
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            quit();
          }

          @Override
          public void windowClosed(WindowEvent event) {
            activity.stop();
          }
        });
  }

  /**
   * Composes the window and shows it, with the case file that the arguments name or else the
   * example. Call it on the event thread.
   *
   * @param more modules with further analyses
   * @throws org.idae.api.InputException if a plugin folder cannot be read, or no model or backend
   *     is installed
   */
  public static MainWindow open(
      Arguments arguments, Preferences preferences, com.google.inject.Module... more) {
    WorkbenchModule workbench = new WorkbenchModule(arguments.pluginFolders());
    Appearance.apply(preferences.theme());
    JFrame frame = new JFrame();
    Injector injector =
        Guice.createInjector(
            workbench,
            binder -> {
              List.of(more).forEach(binder::install);
              binder.bind(JFrame.class).toInstance(frame);
              binder.bind(Arguments.class).toInstance(arguments);
              binder.bind(Preferences.class).toInstance(preferences);
            });
    // Fails here, and not wrapped in Guice's report, if there is nothing to compute with.
    injector.getInstance(Drafts.class).example();
    MainWindow window = injector.getInstance(MainWindow.class);
    window.show();
    for (String name : arguments.rest()) {
      SwingUtilities.invokeLater(() -> window.files.open(Path.of(name)));
    }
    return window;
  }

  /** The frame. */
  public JFrame frame() {
    return frame;
  }

  /** Tells of a failure that nothing else has caught, in one line. */
  public void report(Throwable thrown) {
    status.say("That did not work: " + thrown);
  }

  private void show() {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    int width = Math.min(screen.width, UIScale.scale(WIDTH));
    int height = Math.min(screen.height, UIScale.scale(HEIGHT));
    frame.setMinimumSize(
        new Dimension(
            Math.min(width, UIScale.scale(LEAST_WIDTH)),
            Math.min(height, UIScale.scale(LEAST_HEIGHT))));
    frame.setSize(width, height);
    frame.setLocationRelativeTo(null);
    frame.setVisible(true);
    headline.refresh();
    views.wake();
    form.focusFirst();
  }

  private void take(List<Path> dropped) {
    dropped.stream().filter(CaseFiles::isCaseFile).findFirst().ifPresent(files::open);
    List<Path> measured = dropped.stream().filter(file -> !CaseFiles.isCaseFile(file)).toList();
    if (!measured.isEmpty()) {
      views.take(measured);
    }
  }

  private void quit() {
    if (files.mayDiscard() && exports.mayAbandon()) {
      activity.stop();
      frame.dispose();
    }
  }

  /** The plugins that were left out, until the user has read them. */
  private static JComponent problems(List<String> problems) {
    Notes notes = new Notes("problems");
    notes.show(problems);
    JPanel strip = Plain.surface("insets 8 0 0 14", "[grow,fill][]", "");
    JButton dismiss = new JButton("Dismiss");
    dismiss.addActionListener(event -> strip.setVisible(false));
    strip.add(notes.component(), "wmin 0, hmax 72");
    strip.add(dismiss, "top");
    strip.setVisible(!problems.isEmpty());
    return strip;
  }
}
