/**
 * The electrochemistry in time, for any cell that has a response. docs/theory.md gives the method.
 */
@NullMarked
package org.idae.internal.api.dynamics;

import org.jspecify.annotations.NullMarked;
