package org.idae.internal.studies.timefit;

import java.util.Optional;
import java.util.OptionalDouble;
import org.idae.internal.studies.fit.FitLog;
import org.idae.internal.studies.leastsquares.Estimate;

/**
 * What the potentiostat did, as far as a file shows it. Few files show the lead: for how long the
 * first potential had been applied when the first point was taken.
 */
interface Programme {
  /** The legs with a lead in seconds, or with the one that the file implies. */
  Schedule schedule(OptionalDouble lead);

  /** The lead at which a search for it starts; empty if it was given. */
  OptionalDouble usualLead();

  /** The time of a row of the generator. */
  double time(int row);

  /** Whether the potential is known well enough at a row for its current to be fitted. */
  boolean isUsable(int row);

  /** The first of the rows that are averaged with a row, as the points of a stair are. */
  int tread(int row);

  /** Says what was assumed, and the lead if it was fitted. */
  void explain(Optional<Estimate> lead, FitLog log);
}
