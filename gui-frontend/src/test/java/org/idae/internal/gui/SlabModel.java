package org.idae.internal.gui;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.idae.api.elliptic.EllipticBackend;
import org.idae.api.elliptic.Real;
import org.idae.api.model.CellModel;
import org.idae.api.model.Parameter;
import org.idae.api.model.SolvedCell;
import org.idae.api.model.Values;
import org.idae.api.units.Dimension;

/** A third party's model: it gives only a conductance, and at one depth it waits to be let go. */
public final class SlabModel implements CellModel {
  static final String SLOW_DEPTH = "7 um";
  static final Semaphore ARRIVED = new Semaphore(0);
  static final Semaphore INTERRUPTED = new Semaphore(0);

  private static final Parameter DEPTH =
      Parameter.of("depth", Dimension.LENGTH, "<html><b>Depth</b>").withExample("4 um");
  private static final Parameter GAP =
      Parameter.of("gap", Dimension.LENGTH, "Gap").atMost("1 mm").withExample("2 um");
  private static final Parameter LENGTH =
      Parameter.of("length", Dimension.LENGTH, "Length").optional().withExample("1 mm");
  private static final Parameter MOOD =
      Parameter.choice("mood", "Mood", List.of("sound", "broken", "slow-samples"));

  @Override
  public String id() {
    return "slab";
  }

  @Override
  public String description() {
    return "<html><i>A slab</i>";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(DEPTH, GAP, LENGTH, MOOD);
  }

  @Override
  public SolvedCell solve(Values values, EllipticBackend backend) {
    if (values.choice(MOOD).equals("broken")) {
      throw new IllegalStateException("the slab cracked");
    }
    String depth = values.given().get("depth");
    if (SLOW_DEPTH.equals(depth)) {
      ARRIVED.release();
      awaitInterruption();
      // Like a careless plugin, it goes on to return a result that is no longer wanted.
      INTERRUPTED.release();
    } else if (values.choice(MOOD).equals("slow-samples") && !depth.startsWith("4 ")) {
      awaitInterruption();
      throw new CancellationException();
    }
    Real shapeFactor = values.get(DEPTH, backend).over(values.get(GAP, backend));
    return SolvedCell.of(shapeFactor, values.find(LENGTH, backend));
  }

  private static void awaitInterruption() {
    while (!Thread.interrupted()) {
      LockSupport.park();
    }
  }
}
