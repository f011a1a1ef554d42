/** Study plans: from a TOML file to a checked list of cells. */
@NullMarked
package bco.study.plan;

import org.jspecify.annotations.NullMarked;
