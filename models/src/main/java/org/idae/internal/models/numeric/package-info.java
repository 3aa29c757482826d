/**
 * The model {@code numeric}: Laplace's equation on a mesh, in double, with none of the exact
 * model's formulas.
 *
 * <p>A {@code Scheme} cuts the axes into elements, which makes the solution a {@code
 * ConductanceGraph} of conductances. Each {@code Strip} is reduced once to the nodes on its
 * electrodes and its ends. A {@code MeshedCell} then attaches the kinetics, chains the strips and
 * reduces the whole to the {@code Conductances} between the combs and the bulk.
 */
@NullMarked
package org.idae.internal.models.numeric;

import org.jspecify.annotations.NullMarked;
