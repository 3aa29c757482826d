/** The Java side of the benchmarks. Each program is started by a script in {@code suites}. */
@NullMarked
package org.idae.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
