/** The recursion, its likelihood and the exact gradient. */
@NullMarked
package org.gas4j.internal.filter;

import org.jspecify.annotations.NullMarked;
