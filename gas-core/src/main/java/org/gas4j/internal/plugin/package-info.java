/** Finding plugins. */
@NullMarked
package org.gas4j.internal.plugin;

import org.jspecify.annotations.NullMarked;
