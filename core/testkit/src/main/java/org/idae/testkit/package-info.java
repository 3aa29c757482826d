/** JUnit 5 contracts that the author of a backend or of a cell model extends. */
@NullMarked
package org.idae.testkit;

import org.jspecify.annotations.NullMarked;
