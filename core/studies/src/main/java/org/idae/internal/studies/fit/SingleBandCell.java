package org.idae.internal.studies.fit;

import java.util.Optional;
import org.idae.api.elliptic.Real;
import org.idae.api.model.BulkExchange;
import org.idae.api.model.Kinetics;
import org.idae.api.model.SolvedCell;

/** A cell of one band, one metre long: the size of a wave is fitted, so only its shape matters. */
record SingleBandCell(
    Real shapeFactor,
    Optional<Real> meanXi,
    Optional<BulkExchange> bulkExchange,
    Optional<Kinetics> kinetics)
    implements SolvedCell {

  @Override
  public Optional<Real> length() {
    return bands();
  }
}
