package org.faciloc.cli.read.draft;

import java.io.IOException;
import org.faciloc.cli.read.encoding.TextFile;

/** A kind of text file that holds a whole instance. A new one is bound in {@code FormatsModule}. */
public interface InstanceFormat {
  /**
   * A text that the user gave as the input.
   *
   * @param name what to call it in messages
   * @param head its first few thousand characters, after any white space
   * @param text all of it
   * @param capacitated whether a benchmark's capacities and demands count
   */
  record Source(String name, String head, TextFile text, boolean capacitated) {}

  /** Whether the source is in this format. The first format to say so reads it. */
  boolean recognises(Source source) throws IOException;

  /** Fills the draft, and adds what is wrong with the source to its faults. */
  void read(Source source, Draft draft) throws IOException;
}
