package bco.report.page;

/** A part of a section. */
public sealed interface Block permits Paragraph, Table {}
