package org.faciloc.cli.write.file;

import java.io.IOException;
import java.io.OutputStream;

/** What goes into a file. */
@FunctionalInterface
public interface Content {
  /** Writes it all, and leaves the stream open. */
  void writeTo(OutputStream out) throws IOException;
}
