package org.packwright.io.table;

/** What a workbook says that a cell holds. Every cell of a text file is text. */
public enum CellType {
  TEXT,
  NUMBER,
  /** A number that is shown as a date or a time. */
  DATE,
  /** A formula that was saved without its result. */
  UNCALCULATED
}
