/** Data views, threads, random streams and wording shared by the engine. */
@NullMarked
package org.gas4j.internal.util;

import org.jspecify.annotations.NullMarked;
