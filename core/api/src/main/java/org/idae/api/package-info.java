/** The entry point: find models and backends, describe a case, and predict what it does. */
@NullMarked
package org.idae.api;

import org.jspecify.annotations.NullMarked;
