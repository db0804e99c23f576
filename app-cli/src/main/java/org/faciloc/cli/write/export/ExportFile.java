package org.faciloc.cli.write.export;

import java.io.IOException;
import java.io.OutputStream;
import org.faciloc.cli.write.file.Content;

/** One file of an export. Its rows are made as they are written. */
public final class ExportFile {
  private final String name;
  private final Content content;

  ExportFile(String name, Content content) {
    this.name = name;
    this.content = content;
  }

  /** The file's name, one of {@link Export#NAMES}. */
  public String name() {
    return name;
  }

  /** Writes the file, and leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    content.writeTo(out);
  }
}
