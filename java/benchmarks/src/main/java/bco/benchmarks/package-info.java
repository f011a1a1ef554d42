/** Measurements that the manual quotes. Run them through java/benchmarks/run on an idle machine. */
@NullMarked
package bco.benchmarks;

import org.jspecify.annotations.NullMarked;
