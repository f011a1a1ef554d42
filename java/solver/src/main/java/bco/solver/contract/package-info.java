/** Tests a problem's bees against what colonies and transports rely on. */
@NullMarked
package bco.solver.contract;

import org.jspecify.annotations.NullMarked;
