package org.faciloc.cli.write;

import java.io.IOException;
import java.io.OutputStream;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.problem.Problem;

/** A kind of file that {@code convert} writes. A new one is bound in {@code FormatsModule}. */
public interface ProblemFormat {
  /** The ending of a file's name that chooses this format, such as ".json". */
  String extension();

  /** Writes the problem, and leaves the stream open. */
  void write(Problem problem, OutputStream out) throws IOException;

  /** The same, with as much of its geography as the format can hold. */
  default void write(Problem problem, Geography geography, OutputStream out) throws IOException {
    write(problem, out);
  }
}
