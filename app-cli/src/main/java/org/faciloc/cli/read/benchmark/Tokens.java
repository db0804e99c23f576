package org.faciloc.cli.read.benchmark;

import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import org.faciloc.cli.read.draft.Origin;

/** The whitespace-separated words of a text, one at a time, with their line numbers. */
final class Tokens {
  private static final int LONGEST = 400;
  private static final int EXACT_DIGITS = 15;
  private static final char END_OF_DOS_FILE = 0x1a;

  private final Reader reader;
  private final String source;
  private final char[] buffer = new char[1 << 14];
  private final char[] word = new char[LONGEST];
  private int filled;
  private int position;
  private int length;
  private int previous;
  private long line = 1;
  private long lineOfWord = 1;
  private long lineOfLastWord;
  private final BitSet afterEmptyLine = new BitSet();
  private int count;

  Tokens(Reader reader, String source) {
    this.reader = reader;
    this.source = source;
  }

  /** Moves to the next word; false at the end of the text. */
  boolean next() throws IOException {
    length = 0;
    lineOfLastWord = lineOfWord;
    for (int c = read(); c >= 0; c = read()) {
      if (c > ' '
          ? !Character.isSpaceChar(c)
          : !Character.isWhitespace(c) && c != END_OF_DOS_FILE && c != 0) {
        lineOfWord = line;
        word[Math.min(length, LONGEST - 1)] = length < LONGEST ? (char) c : '?';
        length = Math.min(length + 1, LONGEST);
      } else if (length > 0) {
        break;
      }
    }
    afterEmptyLine.set(count++, lineOfWord > lineOfLastWord + 1);
    return length > 0;
  }

  /** Whether an empty line stands before the word with this number, counted from 0. */
  boolean followsEmptyLine(int number) {
    return afterEmptyLine.get(number);
  }

  private int read() throws IOException {
    if (position == filled) {
      position = 0;
      filled = Math.max(0, reader.read(buffer));
      if (filled == 0) {
        return -1;
      }
    }
    int c = buffer[position++];
    if (c == '\r' || (c == '\n' && previous != '\r')) {
      line++;
    }
    previous = c;
    return c;
  }

  String text() {
    return new String(word, 0, length);
  }

  boolean startsLine() {
    return lineOfWord > lineOfLastWord;
  }

  Origin origin() {
    return new Origin(source, lineOfWord);
  }

  /** The word as a decimal number; NaN if it is not one. */
  double number() {
    long digits = 0;
    int count = 0;
    double scale = 0;
    for (int k = 0; k < length; k++) {
      char c = word[k];
      if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
        digits = 10 * digits + (c - '0');
        scale *= 10;
        count++;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else {
        return generalNumber();
      }
    }
    // Both operands are exact, so the quotient is the correctly rounded value.
    return count == 0 ? Double.NaN : digits / Math.max(scale, 1);
  }

  private double generalNumber() {
    String text = text();
    return text.matches("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?")
        ? Double.parseDouble(text)
        : Double.NaN;
  }
}
