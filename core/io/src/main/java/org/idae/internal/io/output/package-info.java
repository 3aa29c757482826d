/** Results as text, CSV, JSON and xlsx, and the safe way to write a file. */
@NullMarked
package org.idae.internal.io.output;

import org.jspecify.annotations.NullMarked;
