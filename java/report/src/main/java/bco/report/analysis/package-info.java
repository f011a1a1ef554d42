/** What the records show: baselines, speedups and comparisons. */
@NullMarked
package bco.report.analysis;

import org.jspecify.annotations.NullMarked;
