package org.idae.internal.workbench.analysis;

/** What a user comes for. The window groups its views by it. */
public enum Goal {
  PREDICT("Predict a signal"),
  DESIGN("Design a chip"),
  ANALYSE("Analyse a measurement");

  private final String words;

  Goal(String words) {
    this.words = words;
  }

  /** As the window offers it. */
  public String words() {
    return words;
  }
}
