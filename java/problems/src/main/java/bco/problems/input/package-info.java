/**
 * What the readers of several problems share: telling kinds of file apart, tables, and numbers as
 * people write them.
 */
@NullMarked
package bco.problems.input;

import org.jspecify.annotations.NullMarked;
