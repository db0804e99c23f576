package org.faciloc.cli.read.encoding;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The bytes of a pipe, which can be read only once. Large ones go to a temporary file. */
final class Spool {
  private static final int HELD_IN_MEMORY = 1 << 24;

  private Spool() {}

  static TextFile.Bytes of(InputStream pipe) throws IOException {
    byte[] buffer = pipe.readNBytes(HELD_IN_MEMORY);
    if (buffer.length < HELD_IN_MEMORY) {
      return () -> new ByteArrayInputStream(buffer);
    }
    Path copy = Files.createTempFile("faciloc", ".input");
    copy.toFile().deleteOnExit();
    try (OutputStream out = Files.newOutputStream(copy)) {
      long total = 0;
      for (int count = buffer.length;
          count > 0;
          count = pipe.readNBytes(buffer, 0, buffer.length)) {
        total += count;
        if (total > TextFile.MOST_BYTES) {
          throw new IOException(
              String.format(
                  Locale.ROOT,
                  "there are more than %,d bytes in a file, which is the limit",
                  TextFile.MOST_BYTES));
        }
        out.write(buffer, 0, count);
      }
    } catch (IOException e) {
      Files.delete(copy);
      throw e;
    }
    return () -> Files.newInputStream(copy);
  }
}
