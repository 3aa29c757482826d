/** What the built-in cell models share. */
@NullMarked
package org.idae.internal.models;

import org.jspecify.annotations.NullMarked;
