/** Running other programs. */
@NullMarked
package bco.study.process;

import org.jspecify.annotations.NullMarked;
