package org.idae.internal.gui.look;

import com.formdev.flatlaf.util.UIScale;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.idae.api.InputException;
import org.idae.internal.io.output.OutputFile;
import org.jspecify.annotations.Nullable;

/** The questions and messages of the window. Their text is never HTML, and never a stack trace. */
@Singleton
public final class Dialogs {
  private static final int TEXT_WIDTH = 440;

  private final JFrame frame;
  private Path folder = Path.of("").toAbsolutePath();

  /** Takes the window over which they open. */
  @Inject
  public Dialogs(JFrame frame) {
    this.frame = frame;
  }

  /** Tells why something was not done. */
  public void refuse(String title, String reason) {
    JOptionPane.showMessageDialog(frame, paragraph(reason), title, JOptionPane.WARNING_MESSAGE);
  }

  /** Tells something that was asked for. */
  public void inform(String title, String text) {
    JOptionPane.showMessageDialog(frame, paragraph(text), title, JOptionPane.PLAIN_MESSAGE);
  }

  /** The answer chosen; an empty string if the dialog was closed. */
  public String ask(String title, String question, String... answers) {
    int chosen =
        JOptionPane.showOptionDialog(
            frame,
            paragraph(question),
            title,
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.QUESTION_MESSAGE,
            null,
            answers,
            answers[0]);
    return chosen < 0 ? "" : answers[chosen];
  }

  /** Shows a form, and tells whether the user chose the action and not Cancel. */
  public boolean confirm(String title, JComponent form, String action) {
    String[] answers = {action, "Cancel"};
    return JOptionPane.showOptionDialog(
            frame,
            form,
            title,
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.PLAIN_MESSAGE,
            null,
            answers,
            action)
        == 0;
  }

  /** Lets later choosers start beside a file. */
  public void startBeside(Path file) {
    folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), folder);
  }

  /** A file to read, of any kind if none is given. */
  public Optional<Path> chooseInput(String title, FileNameExtensionFilter... kinds) {
    JFileChooser chooser = chooser(title, kinds);
    return chosen(chooser, chooser.showOpenDialog(frame));
  }

  /** Any number of files to read. */
  public List<Path> chooseInputs(String title) {
    JFileChooser chooser = chooser(title, new FileNameExtensionFilter[0]);
    chooser.setMultiSelectionEnabled(true);
    return chosen(chooser, chooser.showOpenDialog(frame))
        .map(first -> Arrays.stream(chooser.getSelectedFiles()).map(File::toPath).toList())
        .orElse(List.of());
  }

  /**
   * A file to write, with the extension of one of the kinds. It is none of the inputs, and the user
   * has agreed to replace what is there.
   */
  public Optional<Path> chooseOutput(
      String title, String name, Collection<Path> inputs, FileNameExtensionFilter... kinds) {
    JFileChooser chooser = chooser(title, kinds);
    chooser.setAcceptAllFileFilterUsed(false);
    chooser.setFileFilter(kinds[0]);
    chooser.setSelectedFile(new File(name));
    while (true) {
      Optional<Path> target =
          chosen(chooser, chooser.showSaveDialog(frame))
              .map(path -> extended(path, chooser, kinds));
      if (target.isEmpty() || mayWrite(target.get(), inputs)) {
        return target;
      }
    }
  }

  private boolean mayWrite(Path target, Collection<Path> inputs) {
    try {
      OutputFile.check(target, inputs);
    } catch (InputException e) {
      refuse("Choose another name", e.reason());
      return false;
    }
    String question = target.getFileName() + " exists already. Replace it?";
    return !Files.exists(target)
        || ask("Replace the file?", question, "Keep", "Replace").equals("Replace");
  }

  private static Path extended(Path path, JFileChooser chooser, FileNameExtensionFilter[] kinds) {
    if (Arrays.stream(kinds).anyMatch(kind -> kind.accept(path.toFile()))) {
      return path;
    }
    FileNameExtensionFilter kind =
        chooser.getFileFilter() instanceof FileNameExtensionFilter picked ? picked : kinds[0];
    return Path.of(path + "." + kind.getExtensions()[0]);
  }

  private JFileChooser chooser(String title, FileNameExtensionFilter[] kinds) {
    JFileChooser chooser =
        new JFileChooser(folder.toFile()) {
          @Override
          public @Nullable String getName(File file) {
            String name = super.getName(file);
            return name == null ? null : Plain.text(name);
          }
        };
    chooser.setDialogTitle(title);
    Arrays.stream(kinds).forEach(chooser::addChoosableFileFilter);
    Arrays.stream(kinds).findFirst().ifPresent(chooser::setFileFilter);
    return chooser;
  }

  private Optional<Path> chosen(JFileChooser chooser, int answer) {
    if (answer != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    Path path = chooser.getSelectedFile().toPath().toAbsolutePath();
    startBeside(path);
    return Optional.of(path);
  }

  private static Paragraph paragraph(String text) {
    Paragraph paragraph = new Paragraph("").say(text);
    paragraph.setName("message");
    paragraph.setLeastWidth(UIScale.scale(TEXT_WIDTH));
    return paragraph;
  }
}
