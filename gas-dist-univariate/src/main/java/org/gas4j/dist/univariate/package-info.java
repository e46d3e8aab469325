/**
 * The built-in univariate laws. Each public class is one law; the rest is what several share.
 *
 * <p>A new law extends {@code TwoPieceLaw} if it joins halves of symmetric laws, {@code
 * DiscreteLaw} if it lives on integers, {@code LogScaleLaw} if it is simplest in log y, and
 * otherwise {@code Law}.
 */
@NullMarked
package org.gas4j.dist.univariate;

import org.jspecify.annotations.NullMarked;
