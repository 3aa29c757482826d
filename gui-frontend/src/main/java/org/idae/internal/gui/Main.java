package org.idae.internal.gui;

import com.google.inject.ProvisionException;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.util.List;
import javax.swing.SwingUtilities;
import org.idae.api.InputException;
import org.idae.internal.gui.look.Preferences;
import org.idae.internal.gui.window.MainWindow;
import org.idae.internal.workbench.Arguments;
import org.jspecify.annotations.Nullable;

/** Runs the desktop program as a process, which ends when its window closes. */
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;
  private static final String USAGE = "idae gui [CASE.toml] [--plugins DIR]";
  private static final String NO_DISPLAY =
      "there is no display for the desktop program; start it in a graphical session, or use the commands of `idae --help`";

  private Main() {}

  /** Takes the word {@code gui}, perhaps a case file, and perhaps folders of plugins. */
  public static void main(String[] args) {
    try {
      Arguments all = Arguments.of(args);
      List<String> words =
          all.rest().stream().skip(all.rest().indexOf("gui") == 0 ? 1 : 0).toList();
      if (words.contains("--help") || words.contains("-h")) {
        System.out.println("Usage: " + USAGE);
        return;
      }
      if (words.size() > 1 || words.stream().anyMatch(word -> word.startsWith("-"))) {
        throw new InputException("the desktop program takes only a case file: " + USAGE);
      }
      // Without this, Quit on macOS would skip the question about unsaved changes.
      System.setProperty("apple.eawt.quitStrategy", "CLOSE_ALL_WINDOWS");
      if (!hasDisplay()) {
        exit(FAILED, NO_DISPLAY);
      }
      SwingUtilities.invokeLater(() -> start(new Arguments(all.pluginFolders(), words)));
    } catch (InputException e) {
      exit(BAD_INPUT, e.getMessage());
    }
  }

  private static void start(Arguments arguments) {
    try {
      MainWindow window = MainWindow.open(arguments, new Preferences(Preferences.usualFile()));
      Thread.setDefaultUncaughtExceptionHandler(
          (thread, thrown) -> SwingUtilities.invokeLater(() -> window.report(thrown)));
    } catch (InputException e) {
      exit(BAD_INPUT, e.getMessage());
    } catch (RuntimeException | Error e) {
      Throwable cause = e instanceof ProvisionException ? e.getCause() : e;
      exit(FAILED, "the desktop program could not start: " + cause);
    }
  }

  /** A display that is named but does not answer, or a Java without windows, is an error in AWT. */
  private static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError unreachable) {
      return false;
    }
  }

  private static void exit(int status, @Nullable String message) {
    System.err.println("idae: " + message);
    System.exit(status);
  }
}
