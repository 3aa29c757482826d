package org.idae.internal.gui.document;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The draft in the window, with its file and its history. Use it on the event thread. */
@Singleton
public final class OpenCase {
  private final Drafts drafts;
  private final List<Runnable> listeners = new ArrayList<>();
  private final Deque<Draft> past = new ArrayDeque<>();
  private final Deque<Draft> future = new ArrayDeque<>();
  private Draft draft;
  private Draft saved;
  private Map<String, String> faults = Map.of();
  private @Nullable Path file;

  /** The field whose edits are joining into one step of the history. */
  private @Nullable Object typing;

  /** Starts with the example. */
  @Inject
  public OpenCase(Drafts drafts) {
    this.drafts = drafts;
    this.draft = drafts.example();
    this.saved = draft;
  }

  /** Calls back after every change of the draft. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  /** What the form holds. */
  public Draft draft() {
    return draft;
  }

  /** The reason for each field whose text is refused, by key. */
  public Map<String, String> faults() {
    return faults;
  }

  /** What to compute; empty while a field has a fault. */
  public Optional<Request> request() {
    return faults.isEmpty() ? Optional.of(drafts.request(draft)) : Optional.empty();
  }

  /** The file that it was opened from or saved to. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Whether closing would lose something. */
  public boolean isModified() {
    return !draft.savesAs(saved);
  }

  /** Makes a change that is one step of the history. */
  public void edit(UnaryOperator<Draft> change) {
    type(new Object(), change);
  }

  /** Makes a change that joins those before it in the same field, until {@link #settle}. */
  public void type(Object field, UnaryOperator<Draft> change) {
    Draft changed = change.apply(draft);
    if (changed.equals(draft)) {
      return;
    }
    if (!field.equals(typing)) {
      past.push(draft);
    }
    future.clear();
    typing = field;
    show(changed);
  }

  /** Ends a step of the history. */
  public void settle() {
    typing = null;
  }

  /** Whether there is a step to take back. */
  public boolean canUndo() {
    return !past.isEmpty();
  }

  /** Whether there is a step to take again. */
  public boolean canRedo() {
    return !future.isEmpty();
  }

  /** Takes back the last step, if there is one. */
  public void undo() {
    step(past, future);
  }

  /** Takes again the last step that was taken back, if there is one. */
  public void redo() {
    step(future, past);
  }

  /** Starts afresh with another draft, from a file or from none. */
  public void replace(Draft opened, @Nullable Path from) {
    past.clear();
    future.clear();
    settle();
    saved = opened;
    file = from;
    show(opened);
  }

  /** Notes that the draft is now in a file. No result changes, so no listener is called. */
  public void markSaved(Path to) {
    settle();
    saved = draft;
    file = to;
  }

  private void step(Deque<Draft> from, Deque<Draft> to) {
    if (!from.isEmpty()) {
      settle();
      to.push(draft);
      show(from.pop());
    }
  }

  private void show(Draft shown) {
    draft = shown;
    faults = drafts.faults(shown);
    listeners.forEach(Runnable::run);
  }
}
