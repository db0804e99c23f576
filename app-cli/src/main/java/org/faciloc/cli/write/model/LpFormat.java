package org.faciloc.cli.write.model;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.faciloc.cli.write.model.Labels.number;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import org.faciloc.cli.write.ProblemFormat;
import org.faciloc.internal.mip.MipSolver;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.program.Program.Row;
import org.faciloc.internal.mip.program.Program.Variable;
import org.faciloc.internal.mip.program.Sum;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.Problem;

/** The textbook MIP in CPLEX's LP format. */
public final class LpFormat implements ProblemFormat {
  /** A line is broken before a term that would pass this, as readers limit its length. */
  private static final int WIDTH = 100;

  @Override
  public String extension() {
    return ".lp";
  }

  @Override
  public void write(Problem problem, OutputStream stream) throws IOException {
    Program program = MipSolver.whole(Network.of(problem));
    Labels labels = new Labels(program);
    int variables = labels.variables.size();
    Sum objective = new Sum();
    for (int v = 0; v < variables; v++) {
      objective.add(v, program.cost(v));
    }
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, US_ASCII));
    out.write("Minimize\n");
    writeSum(Labels.OBJECTIVE, objective, labels, out);
    out.write("\nSubject To\n");
    for (int r = 0; r < labels.rows.size(); r++) {
      Row row = program.rows().get(r);
      writeSum(labels.rows.get(r), row.sum(), labels, out);
      String sense =
          switch (row.sense()) {
            case AT_MOST -> " <= ";
            case AT_LEAST -> " >= ";
            case EXACTLY -> " = ";
          };
      out.write(sense + number(row.side()) + "\n");
    }
    out.write("Bounds\n");
    for (int v = 0; v < variables; v++) {
      Variable variable = program.variables().get(v);
      out.write(" " + number(variable.lower()) + " <= " + labels.variables.get(v));
      out.write(" <= " + number(variable.upper()) + "\n");
    }
    out.write("Generals\n");
    for (int v = 0; v < variables; v++) {
      if (program.isInteger(v)) {
        out.write(" " + labels.variables.get(v) + "\n");
      }
    }
    out.write("End\n");
    out.flush();
  }

  private static void writeSum(String name, Sum sum, Labels labels, Writer out) throws IOException {
    out.write(" " + name + ":");
    if (sum.size() == 0) {
      out.write(" 0 " + labels.variables.get(0));
    }
    int width = name.length();
    for (int k = 0; k < sum.size(); k++) {
      double size = Math.abs(sum.coefficient(k));
      String term =
          (sum.coefficient(k) < 0 ? " - " : " + ")
              + (size == 1 ? "" : number(size) + " ")
              + labels.variables.get(sum.variable(k));
      if (k > 0 && width + term.length() > WIDTH) {
        out.write("\n  ");
        width = 0;
      }
      out.write(term);
      width += term.length();
    }
  }
}
