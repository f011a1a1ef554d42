/** P||Cmax: tasks are spread over identical machines so that the last machine finishes earliest. */
@NullMarked
package bco.problems.pcmax;

import org.jspecify.annotations.NullMarked;
