/** The dissertation's parallel strategies (§6.3), each written once for every transport. */
@NullMarked
package bco.parallel;

import org.jspecify.annotations.NullMarked;
