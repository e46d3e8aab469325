/** Numerical stand-ins for the optional methods that a plugin's law lacks. */
@NullMarked
package org.gas4j.internal.numeric;

import org.jspecify.annotations.NullMarked;
