package org.faciloc.cli.write.json;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Limit;

/** Refuses to write an instance file that would be too large to read again. */
final class ReadableSize extends FilterOutputStream {
  private long room;

  ReadableSize(OutputStream out, long mostBytes) {
    super(out);
    room = mostBytes;
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    room -= length;
    if (room < 0) {
      throw new BadInputException(
          "the instance as JSON", Limit.FILE_BYTES.exceeded() + "; solve the input as it is");
    }
    out.write(bytes, offset, length);
  }
}
