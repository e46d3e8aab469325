/**
 * Files in and out. A reader makes a {@link org.gas4j.io.Table}, and a {@link
 * org.gas4j.io.Selection} takes series from it. A file that cannot be opened is an {@link
 * org.gas4j.api.InvalidInputException}; a write that fails later is an {@link
 * java.io.UncheckedIOException}.
 */
@NullMarked
package org.gas4j.io;

import org.jspecify.annotations.NullMarked;
