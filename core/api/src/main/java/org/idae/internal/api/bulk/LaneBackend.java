package org.idae.internal.api.bulk;

import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Modulus;
import org.idae.api.elliptic.Real;

/**
 * The backend of one pass, whose numbers are {@link Lanes}. It belongs to one thread. A function
 * that it cannot compute for all lanes at once throws {@link UnsupportedOperationException}.
 */
public abstract class LaneBackend implements EllipticBackend {
  /** The number with these values, one for each lane. The array must not change afterwards. */
  public abstract Lanes of(double[] values);

  /** Whether a lane is still in the pass, so that every branch so far was its own. */
  public abstract boolean holds(int lane);

  /** One modulus in the lanes where x is at most a limit, and the other in the rest. */
  public abstract Modulus either(Real x, double limit, Modulus atMost, Modulus above);

  /** A backend that can run in lanes. */
  public interface Source {
    /** A new pass. */
    LaneBackend inLanes(int count);
  }

  /**
   * Marks a model that is worth a pass: it computes with {@link Real} alone, and keeps no number
   * from one solve to the next.
   */
  public interface Client {}
}
