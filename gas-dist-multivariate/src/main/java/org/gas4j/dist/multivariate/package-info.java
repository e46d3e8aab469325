/** The built-in multivariate laws. */
@NullMarked
package org.gas4j.dist.multivariate;

import org.jspecify.annotations.NullMarked;
