/** The parts of a report, and their rendering as HTML, CSV, LaTeX and text. */
@NullMarked
package bco.report.page;

import org.jspecify.annotations.NullMarked;
