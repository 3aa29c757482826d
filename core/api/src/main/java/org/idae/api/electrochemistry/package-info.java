/**
 * From a solved cell and a redox couple to currents and potentials. Anodic currents are positive.
 */
@NullMarked
package org.idae.api.electrochemistry;

import org.jspecify.annotations.NullMarked;
