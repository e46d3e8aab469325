/** A plugin's law as the engine sees it. */
@NullMarked
package org.gas4j.internal.law;

import org.jspecify.annotations.NullMarked;
