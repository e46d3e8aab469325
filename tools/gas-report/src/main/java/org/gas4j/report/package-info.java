/** Reports: one HTML file with the tables and charts of some results. Start at {@link Report}. */
@NullMarked
package org.gas4j.report;

import org.jspecify.annotations.NullMarked;
