/** Contract tests for plugins: extend {@link org.gas4j.testkit.UnivariateDistributionContract}. */
@NullMarked
package org.gas4j.testkit;

import org.jspecify.annotations.NullMarked;
