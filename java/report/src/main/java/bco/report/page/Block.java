package bco.report.page;

/** A part of a chapter. */
public sealed interface Block permits Paragraph, Table, Figure {}
