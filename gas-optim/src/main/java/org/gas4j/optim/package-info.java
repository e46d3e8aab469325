/** The built-in optimisers. */
@NullMarked
package org.gas4j.optim;

import org.jspecify.annotations.NullMarked;
