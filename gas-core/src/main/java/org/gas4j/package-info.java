/**
 * Score-driven models: start at {@link org.gas4j.Gas}. Results are immutable and safe to share
 * between threads.
 */
@NullMarked
package org.gas4j;

import org.jspecify.annotations.NullMarked;
