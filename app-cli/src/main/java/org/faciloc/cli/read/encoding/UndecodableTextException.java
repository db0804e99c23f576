package org.faciloc.cli.read.encoding;

import java.io.IOException;

/** A file is not text, or its encoding cannot be told. The message does not name the file. */
public final class UndecodableTextException extends IOException {
  private static final long serialVersionUID = 1L;

  UndecodableTextException(String message) {
    super(message);
  }
}
