/** The {@code gas} command: it parses, calls the library and prints. Nothing here is API. */
@NullMarked
package org.gas4j.cli;

import org.jspecify.annotations.NullMarked;
