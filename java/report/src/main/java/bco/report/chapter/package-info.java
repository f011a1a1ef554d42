/** The report's chapters, made from the analysis. */
@NullMarked
package bco.report.chapter;

import org.jspecify.annotations.NullMarked;
