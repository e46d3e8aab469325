/** Maximum likelihood for score-driven models. */
@NullMarked
package org.gas4j.internal.estimate;

import org.jspecify.annotations.NullMarked;
