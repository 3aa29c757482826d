/** One elliptic function of typed arguments. */
@NullMarked
package org.idae.internal.workbench.elliptic;

import org.jspecify.annotations.NullMarked;
