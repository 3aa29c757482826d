/** Parts of the core that are not API and may change in any release. */
@NullMarked
package org.idae.internal.api;

import org.jspecify.annotations.NullMarked;
