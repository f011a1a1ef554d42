/** The report of a study: what it says, chapter by chapter. */
@NullMarked
package bco.report;

import org.jspecify.annotations.NullMarked;
