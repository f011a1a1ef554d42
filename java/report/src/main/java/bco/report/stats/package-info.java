/** Estimates and tests. Each is checked against R. */
@NullMarked
package bco.report.stats;

import org.jspecify.annotations.NullMarked;
