/** The engine inside Spark SQL: start at {@link org.gas4j.spark.GasSpark}. */
@NullMarked
package org.gas4j.spark;

import org.jspecify.annotations.NullMarked;
