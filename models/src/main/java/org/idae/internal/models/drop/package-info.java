/** A finite array of finite bands under an unbounded solution, by boundary elements. */
@NullMarked
package org.idae.internal.models.drop;

import org.jspecify.annotations.NullMarked;
