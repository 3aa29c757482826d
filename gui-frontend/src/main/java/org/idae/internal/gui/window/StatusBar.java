package org.idae.internal.gui.window;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.work.Activity;
import org.idae.internal.gui.work.WorkProgress;

/** The bottom line: what was just done, and the progress of slow work with a way to stop it. */
@Singleton
final class StatusBar {
  private static final int STEPS = 1000;
  private static final int POLL_MILLIS = 100;

  private final Activity activity;
  private final JPanel panel = new JPanel(new MigLayout("insets 0 14 0 8, gap 10", "", "[26!]"));
  private final JLabel message = Plain.label("", "caption");
  private final JLabel stage = Plain.label("", "caption");
  private final JProgressBar bar = new JProgressBar(0, STEPS);
  private final JButton cancel = new JButton("Cancel");
  private final Timer poll = new Timer(POLL_MILLIS, event -> refresh());

  @Inject
  StatusBar(Activity activity, OpenCase open) {
    this.activity = activity;
    message.setName("status");
    bar.setName("progress");
    stage.setLabelFor(bar);
    cancel.setName("cancel");
    cancel.setToolTipText("Stop the calculation (Esc)");
    cancel.addActionListener(event -> activity.cancel());
    panel.add(message, "pushx, growx, w 0:0");
    panel.add(stage);
    panel.add(bar, "w 180!");
    panel.add(cancel, "h 22!");
    activity.listen(this::refresh);
    open.listen(() -> say(""));
    refresh();
  }

  JComponent component() {
    return panel;
  }

  /** Shows a line until the next, or until the case changes. */
  void say(String text) {
    message.setText(text);
  }

  private void refresh() {
    Optional<WorkProgress> slow = activity.slowWork();
    Stream.of(stage, bar, cancel).forEach(part -> part.setVisible(slow.isPresent()));
    bar.setIndeterminate(slow.isPresent() && slow.get().fraction().isEmpty());
    if (slow.isPresent()) {
      stage.setText(slow.get().label() + "…");
      bar.setValue((int) (STEPS * slow.get().fraction().orElse(0)));
      poll.start();
    } else {
      poll.stop();
    }
  }
}
