/** Tests a problem's bees against what colonies and transports rely on. */
@NullMarked
package bco.study.contract;

import org.jspecify.annotations.NullMarked;
