package org.idae.api.model;

import java.util.Optional;
import org.idae.api.elliptic.Real;

/** A cell known by its conductance alone. */
record PlainCell(Real shapeFactor, Optional<Real> length) implements SolvedCell {}
