package org.idae.api.model;

import org.idae.api.elliptic.Real;

/**
 * Conductances to a bulk of fixed concentration, per band and unit length like the shape factor G.
 * The flux that leaves A is G (y_A − y_B) + fromA (y_A − y_bulk).
 *
 * @param fromA the conductance between A and the bulk
 * @param fromB the conductance between B and the bulk
 */
public record BulkExchange(Real fromA, Real fromB) {}
