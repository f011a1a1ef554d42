package bco.report.page;

/** A paragraph of a report's answer, under the question that it answers, or "". */
public record Finding(String question, String text) {}
