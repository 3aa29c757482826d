package org.idae.internal.gui.document;

import java.util.Map;
import org.idae.api.Case;
import org.idae.api.Prediction;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.internal.io.cases.CaseDocument;
import org.idae.internal.workbench.Precision;

/**
 * A form without faults, ready to be computed on any thread.
 *
 * @param document the case and its title
 * @param precision the chosen backend and digits
 * @param doubles the backend for searches, samples and pictures
 * @param flags the flags that give the command line this case and precision, by key
 */
public record Request(
    CaseDocument document,
    Precision precision,
    EllipticBackend doubles,
    Map<String, String> flags) {
  /** The case. */
  public Case input() {
    return document.input();
  }

  /** Solves the case in double precision. */
  public Prediction inDoubles() {
    return Prediction.of(input(), doubles);
  }
}
