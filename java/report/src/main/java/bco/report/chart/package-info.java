/** Figures, drawn by JFreeChart into SVG. */
@NullMarked
package bco.report.chart;

import org.jspecify.annotations.NullMarked;
