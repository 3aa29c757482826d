/** Evaluates a solved case at many points, on every core and at any precision. */
@NullMarked
package org.idae.internal.workbench.sampling;

import org.jspecify.annotations.NullMarked;
