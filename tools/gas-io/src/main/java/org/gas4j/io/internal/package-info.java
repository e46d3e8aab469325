/** Writers and text rules that the tools share. They are not an API. */
@NullMarked
package org.gas4j.io.internal;

import org.jspecify.annotations.NullMarked;
