/** Studies on Slurm: job scripts, submission, and the queue. */
@NullMarked
package bco.study.slurm;

import org.jspecify.annotations.NullMarked;
