package org.faciloc.cli.read.benchmark;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.io.IOException;
import java.util.function.Supplier;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.draft.Range;

/** Reads the numbers of a benchmark file in turn, and names each one that is wrong or missing. */
final class NumberText {
  private final Tokens words;
  private final Faults faults;
  private String advice = "";

  NumberText(Tokens words, Faults faults) {
    this.words = words;
    this.faults = faults;
  }

  /** Says what the file should hold, for when it is too short or too long. */
  void expects(String contents) {
    advice = "; check that there are " + contents;
  }

  Origin origin() {
    return words.origin();
  }

  /** Moves to the next word, which must be there. */
  void advance(Supplier<String> what) throws IOException {
    if (!words.next()) {
      throw faults.fatal(origin(), "the file ends before " + what.get() + advice);
    }
  }

  /** Checks that nothing is left. */
  void end(String last) throws IOException {
    if (words.next()) {
      faults.add(origin(), quote(words.text()) + " follows " + last + advice);
    }
  }

  int nextSize(String what, Limit limit) throws IOException {
    advance(() -> "the number of " + what);
    return size(what, limit);
  }

  /** The current word as a count of something. */
  int size(String what, Limit limit) {
    double size = words.number();
    if (!(size >= 1 && size == Math.rint(size))) {
      throw faults.fatal(
          origin(),
          "the number of "
              + what
              + " is "
              + quote(words.text())
              + ", but it must be a whole number, 1 or more");
    }
    limit.check((long) size, origin());
    return (int) size;
  }

  /** Reads a number that shows whether the file is still in step. */
  void expect(int wanted, Supplier<String> what) throws IOException {
    advance(what);
    if (words.number() != wanted) {
      throw faults.fatal(
          origin(),
          what.get()
              + " is "
              + quote(words.text())
              + ", but it must be "
              + wanted
              + "; is a number missing, or one too many, before it?");
    }
  }

  double amount(Supplier<String> what) throws IOException {
    return next(what, Range.AMOUNT);
  }

  double next(Supplier<String> what, Range range) throws IOException {
    advance(what);
    return checked(what, range);
  }

  /** The current word as a number. */
  double checked(Supplier<String> what, Range range) {
    double value = words.number();
    if (Double.isNaN(value)) {
      faults.add(origin(), what.get() + " is " + quote(words.text()) + ", which is not a number");
    } else if (!range.holds(value)) {
      faults.add(origin(), what.get() + " " + range.broken(value));
    }
    return value;
  }
}
