package bco.kernel.problem;

/**
 * A solution as items laid end to end in rows, for a Gantt chart.
 *
 * @param rowName what a row is, such as "Machine"
 * @param row each item's row, from 0
 */
@SuppressWarnings("ArrayRecordComponent")
public record Timeline(String rowName, int rows, int[] row, double[] length) {}
