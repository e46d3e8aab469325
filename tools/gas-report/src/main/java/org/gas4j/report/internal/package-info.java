/** The tables that the command prints and a report shows. Not part of the API. */
@NullMarked
package org.gas4j.report.internal;

import org.jspecify.annotations.NullMarked;
