/** Run records: one JSON object a line, described in docs/formats.md. */
@NullMarked
package bco.study.record;

import org.jspecify.annotations.NullMarked;
