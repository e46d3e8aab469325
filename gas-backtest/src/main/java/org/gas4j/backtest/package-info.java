/** Judging forecasts, and the baselines to judge them against. Results are immutable. */
@NullMarked
package org.gas4j.backtest;

import org.jspecify.annotations.NullMarked;
