/**
 * The plugin interfaces: {@link org.gas4j.api.UnivariateDistribution}, {@link
 * org.gas4j.api.MultivariateDistribution} and {@link org.gas4j.api.Optimizer}.
 *
 * <p>Arrays handed to a plugin belong to the engine: read them, write only to those named as
 * outputs, and keep none.
 */
@NullMarked
package org.gas4j.api;

import org.jspecify.annotations.NullMarked;
