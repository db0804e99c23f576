package org.faciloc.cli.read.format.workbook;

import java.util.BitSet;

/**
 * Tells the result of a formula from a placeholder. A program that writes formulas but cannot
 * calculate them stores 0 or nothing, and leaves the work to whoever opens the file.
 */
final class Formulas {
  private final Trust trust;
  private final BitSet columnsWithResults = new BitSet();

  /** What the workbook shows of having been calculated. */
  enum Trust {
    /** Excel saved it. */
    CALCULATED,
    /** LibreOffice saved it, which keeps the placeholders of a file that it opens. */
    RESAVED,
    /** Nothing says. */
    UNKNOWN,
    /** It asks to be calculated when it is opened. */
    PENDING
  }

  Formulas(Trust trust) {
    this.trust = trust;
  }

  /** Records that a formula of this sheet holds something other than 0 or nothing. */
  void resultIn(int column) {
    columnsWithResults.set(column);
  }

  /** Whether a formula that holds 0 or nothing was never calculated. */
  boolean isPlaceholderIn(int column) {
    return switch (trust) {
      case CALCULATED, RESAVED -> false;
      case UNKNOWN -> columnsWithResults.isEmpty();
      case PENDING -> !columnsWithResults.get(column);
    };
  }

  /** Whether a 0 might be a placeholder all the same. */
  boolean areZerosInDoubt() {
    return trust == Trust.PENDING || (trust == Trust.RESAVED && columnsWithResults.isEmpty());
  }
}
