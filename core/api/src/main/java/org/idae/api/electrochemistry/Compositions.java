package org.idae.api.electrochemistry;

import org.idae.api.elliptic.Real;

/**
 * The state of both electrodes.
 *
 * @param drop the share of O at A minus that at B
 * @param counterDepleted whether B cannot carry the current that A's set potential asks for
 */
record Compositions(Composition a, Composition b, Real drop, boolean counterDepleted) {
  Compositions(Composition a, Composition b) {
    this(a, b, a.above(b), false);
  }

  Compositions mirror() {
    return new Compositions(a.mirror(), b.mirror(), drop.negate(), counterDepleted);
  }

  Compositions depleted() {
    return new Compositions(a, b, drop, true);
  }
}
