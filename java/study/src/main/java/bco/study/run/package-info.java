/** One run from end to end: options and a file go in, and a checked record comes out. */
@NullMarked
package bco.study.run;

import org.jspecify.annotations.NullMarked;
