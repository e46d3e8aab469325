/**
 * Contract tests for plugins. Extend {@link org.gas4j.testkit.UnivariateDistributionContract},
 * {@link org.gas4j.testkit.MultivariateDistributionContract} or {@link
 * org.gas4j.testkit.OptimizerContract} in a JUnit 5 test.
 */
@NullMarked
package org.gas4j.testkit;

import org.jspecify.annotations.NullMarked;
