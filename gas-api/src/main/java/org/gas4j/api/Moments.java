package org.gas4j.api;

/**
 * The first four moments of a law. One that diverges is infinite, and one that is undefined is NaN.
 *
 * @param mean the mean
 * @param variance the variance
 * @param skewness the third standardised moment
 * @param kurtosis the fourth standardised moment, 3 for the normal law
 */
public record Moments(double mean, double variance, double skewness, double kurtosis) {}
