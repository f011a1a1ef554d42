/** Reading and writing instances and schedules. */
@NullMarked
package bco.problems.pcmax.io;

import org.jspecify.annotations.NullMarked;
