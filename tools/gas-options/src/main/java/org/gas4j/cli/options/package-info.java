/** The options that describe a model and its estimation. They are not an API. */
@NullMarked
package org.gas4j.cli.options;

import org.jspecify.annotations.NullMarked;
