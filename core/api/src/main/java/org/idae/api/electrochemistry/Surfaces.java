package org.idae.api.electrochemistry;

import org.idae.api.elliptic.Real;

/**
 * The state of both electrodes.
 *
 * @param drop the share of O at A minus that at B
 * @param counterDepleted whether B cannot carry the current that A's set potential asks for
 */
record Surfaces(Surface a, Surface b, Real drop, boolean counterDepleted) {
  Surfaces(Surface a, Surface b) {
    this(a, b, a.above(b), false);
  }

  Surfaces mirror() {
    return new Surfaces(a.mirror(), b.mirror(), drop.negate(), counterDepleted);
  }

  Surfaces depleted() {
    return new Surfaces(a, b, drop, true);
  }
}
