package org.faciloc.cli.read.format.workbook;

/** A block of merged cells. Rows count from 1 and columns from 0, and both ends belong to it. */
record Region(long top, long bottom, int left, int right) {
  /** A cell as a spreadsheet names it, such as C7. */
  static String cellName(long row, int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
      letters.insert(0, (char) ('A' + (rest - 1) % 26));
    }
    return letters.toString() + row;
  }

  @Override
  public String toString() {
    return cellName(top, left) + ":" + cellName(bottom, right);
  }
}
