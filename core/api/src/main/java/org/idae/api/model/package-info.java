/** What a cell model declares, is given and returns. */
@NullMarked
package org.idae.api.model;

import org.jspecify.annotations.NullMarked;
