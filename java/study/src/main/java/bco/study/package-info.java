/** Studies on disk: what is done, what is under way, and the running of what is missing. */
@NullMarked
package bco.study;

import org.jspecify.annotations.NullMarked;
