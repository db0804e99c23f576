package org.faciloc.cli.write.json;

import java.io.IOException;
import java.io.OutputStream;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.cli.write.ProblemFormat;
import org.faciloc.problem.Problem;

/** The instance file as an output of {@code convert}. */
public final class InstanceJson implements ProblemFormat {
  @Override
  public String extension() {
    return ".json";
  }

  @Override
  public void write(Problem problem, OutputStream out) throws IOException {
    InstanceWriter.write(problem, out);
  }

  @Override
  public void write(Problem problem, Geography geography, OutputStream out) throws IOException {
    InstanceWriter.write(problem, geography, out);
  }
}
