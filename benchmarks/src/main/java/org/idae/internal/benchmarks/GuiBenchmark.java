package org.idae.internal.benchmarks;

import java.awt.Component;
import java.awt.Container;
import java.awt.Toolkit;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JTextField;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import org.idae.internal.gui.look.Preferences;
import org.idae.internal.gui.view.ViewPane;
import org.idae.internal.gui.window.MainWindow;
import org.idae.internal.workbench.Arguments;

/**
 * Types one height after another into the real window, and waits each time until the field view is
 * on the screen. It prints the window's size and the seconds that each frame took.
 */
public final class GuiBenchmark {
  private static final int WARM_UP_FRAMES = 100;
  private static final int FRAMES = 200;
  private static final long POLL_NANOS = 500_000;

  private final JFrame frame;
  private final JTextField height;
  private final ViewPane field;

  private GuiBenchmark(Path preferences) {
    frame = MainWindow.open(Arguments.of(), new Preferences(preferences)).frame();
    height = (JTextField) named(frame, "height").findFirst().orElseThrow();
    field = (ViewPane) named(frame, "Field").findFirst().orElseThrow();
  }

  /** Takes a file for the window's preferences, so that the user's own play no part. */
  public static void main(String[] arguments) throws InterruptedException, ExecutionException {
    GuiBenchmark window = onEventThread(() -> new GuiBenchmark(Path.of(arguments[0])));
    System.out.println(window.frame.getWidth() + " " + window.frame.getHeight());
    for (int i = -WARM_UP_FRAMES; i < FRAMES; i++) {
      long start = System.nanoTime();
      // From 4 to 14 µm, and never the same twice.
      window.draw((4000 + (i + WARM_UP_FRAMES) * 733 % 10_000) + " nm");
      if (i >= 0) {
        System.out.println((System.nanoTime() - start) / 1e9);
      }
    }
    SwingUtilities.invokeLater(window.frame::dispose);
  }

  private void draw(String text) throws InterruptedException, ExecutionException {
    SwingUtilities.invokeLater(() -> height.setText(text));
    while (!onEventThread(this::paintIfReady)) {
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private boolean paintIfReady() {
    if (field.current().isEmpty()) {
      return false;
    }
    RepaintManager.currentManager(field).paintDirtyRegions();
    Toolkit.getDefaultToolkit().sync();
    return true;
  }

  private static <T> T onEventThread(Supplier<T> work)
      throws InterruptedException, ExecutionException {
    return CompletableFuture.supplyAsync(work, SwingUtilities::invokeLater).get();
  }

  private static Stream<Component> named(Component root, String name) {
    Stream<Component> children =
        root instanceof Container parent ? Stream.of(parent.getComponents()) : Stream.of();
    return name.equals(root.getName()) ? Stream.of(root) : children.flatMap(c -> named(c, name));
  }
}
