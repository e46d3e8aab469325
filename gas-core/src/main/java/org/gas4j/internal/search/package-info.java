/** Maximising any likelihood, and checking the result. */
@NullMarked
package org.gas4j.internal.search;

import org.jspecify.annotations.NullMarked;
