/** Run records, read into columns by cell. */
@NullMarked
package bco.report.data;

import org.jspecify.annotations.NullMarked;
