/**
 * Racing a plan's configurations, from the records alone, so that it can stop and go on at any
 * point.
 */
@NullMarked
package bco.report.tuning;

import org.jspecify.annotations.NullMarked;
