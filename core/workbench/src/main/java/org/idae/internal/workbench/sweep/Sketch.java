package org.idae.internal.workbench.sweep;

import java.util.Optional;
import org.idae.api.Case;
import org.idae.api.model.Reading;
import org.idae.internal.figures.Figure;

/** Keeps as much of a sweep as a figure can show, however long the sweep is. */
interface Sketch {
  /** Takes the result of the case at a position from 0. Threads may add different ones at once. */
  void add(long position, CaseSource.Entry entry, double result);

  /** The figure of a result, of which an example gives the name and dimension. */
  Figure figure(Reading result, Optional<Case> marked);
}
