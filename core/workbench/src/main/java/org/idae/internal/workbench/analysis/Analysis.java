package org.idae.internal.workbench.analysis;

/**
 * One thing that idae computes. Bound with {@link Analyses#bind}, it is a command and, if it
 * declares one, a view of the window.
 */
public interface Analysis {
  /** Its help and its options. */
  Declaration declaration();

  /**
   * Does the work, or as much of it as shows bad input; the rest may wait in the answer.
   *
   * @throws org.idae.api.InputException if the case or an option is refused
   */
  Answer answer(Question question);
}
