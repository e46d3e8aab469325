/** Benchmarks and the simulation study. */
@NullMarked
package org.gas4j.bench;

import org.jspecify.annotations.NullMarked;
