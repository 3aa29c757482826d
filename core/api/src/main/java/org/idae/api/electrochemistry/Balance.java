package org.idae.api.electrochemistry;

import org.idae.api.elliptic.Real;

/**
 * Closes a cell that has no external counter electrode: no net charge enters the solution, so the
 * electrodes' compositions, suitably weighted, average to the bulk's. Both species are present.
 */
interface Balance {
  /** With A held at a composition, and B the counter electrode. */
  Compositions holdingA(Composition a);

  /** With the level of A that much above the level of B. */
  Compositions across(Real voltage);

  /** With A driven as far as the supply of either species allows. */
  Compositions limit(boolean anodic);
}
