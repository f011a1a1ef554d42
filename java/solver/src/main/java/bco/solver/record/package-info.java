/** Run records: one JSON object a line, described in docs/formats.md. */
@NullMarked
package bco.solver.record;

import org.jspecify.annotations.NullMarked;
