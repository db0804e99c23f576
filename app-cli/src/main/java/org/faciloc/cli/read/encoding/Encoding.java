package org.faciloc.cli.read.encoding;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** The encoding that the first bytes of a file point to, and the length of its byte-order mark. */
record Encoding(Charset charset, int markLength) {

  static Encoding of(byte[] head) throws UndecodableTextException {
    if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      // Tools that add a mark without looking leave two.
      return new Encoding(UTF_8, startsWith(head, 0xEF, 0xBB, 0xBF, 0xEF, 0xBB, 0xBF) ? 6 : 3);
    }
    if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
      return new Encoding(Charset.forName("UTF-32LE"), 4);
    }
    if (startsWith(head, 0, 0, 0xFE, 0xFF)) {
      return new Encoding(Charset.forName("UTF-32BE"), 4);
    }
    if (startsWith(head, 0xFF, 0xFE)) {
      return new Encoding(UTF_16LE, 2);
    }
    if (startsWith(head, 0xFE, 0xFF)) {
      return new Encoding(UTF_16BE, 2);
    }
    refuseKnownBinary(head);
    return new Encoding(unmarked(head), 0);
  }

  /** Digits, commas and line ends have a zero high byte, which shows the width and the order. */
  private static Charset unmarked(byte[] head) throws UndecodableTextException {
    int[] zeros = new int[4];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 4] += head[i] == 0 ? 1 : 0;
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    int quads = head.length / 4;
    if (even + odd == 0 || isPaddedText(head, even + odd)) {
      return UTF_8;
    }
    if (zeros[2] == quads && zeros[3] == quads && zeros[0] < quads / 2) {
      return Charset.forName("UTF-32LE");
    }
    if (zeros[0] == quads && zeros[1] == quads && zeros[3] < quads / 2) {
      return Charset.forName("UTF-32BE");
    }
    if (Math.max(even, odd) > quads / 4 && Math.max(even, odd) > 8 * Math.min(even, odd)) {
      return odd > even ? UTF_16LE : UTF_16BE;
    }
    throw new UndecodableTextException("this is not a text file: it holds zero bytes.");
  }

  /** Database exports leave a zero byte after some texts, but no other control characters. */
  private static boolean isPaddedText(byte[] head, int zeros) {
    for (byte b : head) {
      if (b > 0 && b < '\t') {
        return false;
      }
    }
    return zeros <= head.length / 16;
  }

  private static void refuseKnownBinary(byte[] head) throws UndecodableTextException {
    if (startsWith(head, 0x1F, 0x8B) || startsWith(head, 'P', 'K', 3, 4)) {
      throw new UndecodableTextException("this is a compressed file. Unpack it first.");
    }
    if (startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new UndecodableTextException(
          "this is an old or password-protected Office file. Save it as .xlsx or CSV, with no"
              + " password.");
    }
  }

  private static boolean startsWith(byte[] head, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= head.length || (head[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
