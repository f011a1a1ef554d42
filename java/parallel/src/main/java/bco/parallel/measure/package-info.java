/** What is measured of a rank: where it ran, where its time went, and what it found and sent. */
@NullMarked
package bco.parallel.measure;

import org.jspecify.annotations.NullMarked;
