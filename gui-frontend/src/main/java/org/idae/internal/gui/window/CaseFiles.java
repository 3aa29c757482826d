package org.idae.internal.gui.window;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JFrame;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.idae.api.InputException;
import org.idae.internal.gui.document.Drafts;
import org.idae.internal.gui.document.OpenCase;
import org.idae.internal.gui.form.CaseForm;
import org.idae.internal.gui.look.Dialogs;
import org.idae.internal.gui.look.Plain;
import org.idae.internal.gui.look.Preferences;
import org.idae.internal.gui.work.Failure;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.io.cases.CaseFile;

/** Opens and saves cases, and never lets changes go unasked. */
@Singleton
final class CaseFiles {
  private static final FileNameExtensionFilter TOML =
      new FileNameExtensionFilter("Case files (.toml)", "toml");

  private final JFrame frame;
  private final OpenCase open;
  private final Drafts drafts;
  private final CaseForm form;
  private final Dialogs dialogs;
  private final StatusBar status;
  private final Preferences preferences;
  private long modified;
  private boolean commented;

  @Inject
  CaseFiles(
      JFrame frame,
      OpenCase open,
      Drafts drafts,
      CaseForm form,
      Dialogs dialogs,
      StatusBar status,
      Preferences preferences) {
    this.frame = frame;
    this.open = open;
    this.drafts = drafts;
    this.form = form;
    this.dialogs = dialogs;
    this.status = status;
    this.preferences = preferences;
    open.listen(this::entitle);
    entitle();
  }

  static boolean isCaseFile(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".toml");
  }

  /** The name of the file without its extension, for the names of exports. */
  String stem() {
    return open.file()
        .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""))
        .orElse("case");
  }

  void startAfresh() {
    if (mayDiscard()) {
      open.replace(drafts.example(), null);
    }
  }

  void chooseAndOpen() {
    dialogs.chooseInput("Open a case", TOML).ifPresent(this::open);
  }

  void open(Path path) {
    if (!mayDiscard()) {
      return;
    }
    try {
      open.replace(drafts.read(path, open.draft().arithmetic()), path.toAbsolutePath());
      remember(path);
    } catch (InputException | UncheckedIOException e) {
      dialogs.refuse("The case was not opened", Failure.of(e).message());
    }
  }

  /** Saves to the open file, or asks for one; false if the case is still unsaved. */
  boolean save() {
    return save(open.file());
  }

  void saveAs() {
    save(Optional.empty());
  }

  /** Whether the case may go: it is unchanged, has now been saved, or is not wanted. */
  boolean mayDiscard() {
    if (!open.isModified()) {
      return true;
    }
    String question = "Save the changes to " + name() + "?";
    String answer = dialogs.ask("Unsaved changes", question, "Save", "Discard", "Cancel");
    return answer.equals("Discard") || (answer.equals("Save") && save());
  }

  private boolean save(Optional<Path> known) {
    CaseDocument document;
    try {
      document = drafts.document(open.draft());
    } catch (InputException e) {
      dialogs.refuse(
          "The case was not saved", "Mend or clear this value first.\n\n" + e.getMessage());
      form.focusFault();
      return false;
    }
    Optional<Path> target =
        known
            .filter(path -> loss(path).isEmpty())
            .or(() -> known.isPresent() ? askAbout(known.get()) : chooseTarget());
    try {
      target.ifPresent(path -> write(document, path));
      return target.isPresent();
    } catch (InputException | UncheckedIOException e) {
      dialogs.refuse("The case was not saved", Failure.of(e).message());
      return false;
    }
  }

  private Optional<Path> chooseTarget() {
    return dialogs.chooseOutput("Save the case", stem(), List.of(), TOML);
  }

  /** What the open file holds that the form does not, and that saving would therefore lose. */
  private Optional<String> loss(Path path) {
    if (!Files.isRegularFile(path)) {
      return Optional.empty();
    }
    if (path.toFile().lastModified() != modified) {
      return Optional.of("the changes that another program has made to it");
    }
    return commented ? Optional.of("its comments") : Optional.empty();
  }

  private Optional<Path> askAbout(Path path) {
    String question = "Saving over " + name() + " would lose " + loss(path).orElse("") + ".";
    return switch (dialogs.ask("Replace the file?", question, "Save as…", "Replace", "Cancel")) {
      case "Save as…" -> chooseTarget();
      case "Replace" -> Optional.of(path);
      default -> Optional.empty();
    };
  }

  private void write(CaseDocument document, Path path) {
    CaseFile.write(document, path, List.of());
    open.markSaved(path);
    remember(path);
    entitle();
    status.say("Saved " + path);
  }

  private void remember(Path path) {
    modified = path.toFile().lastModified();
    commented = Files.isRegularFile(path) && Drafts.hasComments(path);
    preferences.addRecent(path);
    dialogs.startBeside(path);
  }

  private String name() {
    return open.file().map(file -> String.valueOf(file.getFileName())).orElse("Untitled");
  }

  private void entitle() {
    frame.setTitle(Plain.text(name() + (open.isModified() ? " *" : "") + " – idae"));
  }
}
