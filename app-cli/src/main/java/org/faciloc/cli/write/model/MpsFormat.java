package org.faciloc.cli.write.model;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.faciloc.cli.write.model.Labels.number;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.faciloc.cli.write.ProblemFormat;
import org.faciloc.internal.mip.MipSolver;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.program.Program.Row;
import org.faciloc.internal.mip.program.Program.Variable;
import org.faciloc.internal.mip.program.Sum;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.Problem;

/** The textbook MIP in free MPS format. */
public final class MpsFormat implements ProblemFormat {
  @Override
  public String extension() {
    return ".mps";
  }

  @Override
  public void write(Problem problem, OutputStream stream) throws IOException {
    Program program = MipSolver.whole(Network.of(problem));
    Labels labels = new Labels(program);
    List<Row> rows = program.rows();
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, US_ASCII));
    out.write("NAME faciloc\nROWS\n");
    line(out, "N", Labels.OBJECTIVE);
    for (int r = 0; r < rows.size(); r++) {
      String sense =
          switch (rows.get(r).sense()) {
            case AT_MOST -> "L";
            case AT_LEAST -> "G";
            case EXACTLY -> "E";
          };
      line(out, sense, labels.rows.get(r));
    }
    writeColumns(program, labels, out);
    out.write("RHS\n");
    for (int r = 0; r < rows.size(); r++) {
      if (rows.get(r).side() != 0) {
        line(out, "", "RHS", labels.rows.get(r), number(rows.get(r).side()));
      }
    }
    out.write("BOUNDS\n");
    for (int v = 0; v < labels.variables.size(); v++) {
      Variable variable = program.variables().get(v);
      if (variable.lower() > 0) {
        line(out, "LO", "BOUND", labels.variables.get(v), number(variable.lower()));
      }
      line(out, "UP", "BOUND", labels.variables.get(v), number(variable.upper()));
    }
    out.write("ENDATA\n");
    out.flush();
  }

  private static void writeColumns(Program program, Labels labels, Writer out) throws IOException {
    // The terms of a column are numbered by their rows.
    Sum[] columns = new Sum[labels.variables.size()];
    Arrays.setAll(columns, v -> new Sum());
    for (int r = 0; r < labels.rows.size(); r++) {
      Sum sum = program.rows().get(r).sum();
      for (int k = 0; k < sum.size(); k++) {
        columns[sum.variable(k)].add(r, sum.coefficient(k));
      }
    }
    out.write("COLUMNS\n");
    for (int v = 0; v < columns.length; v++) {
      boolean integer = program.isInteger(v);
      if (integer && (v == 0 || !program.isInteger(v - 1))) {
        line(out, "", "MARKER", "'MARKER'", "'INTORG'");
      }
      String name = labels.variables.get(v);
      line(out, "", name, Labels.OBJECTIVE, number(program.cost(v)));
      for (int k = 0; k < columns[v].size(); k++) {
        String row = labels.rows.get(columns[v].variable(k));
        line(out, "", name, row, number(columns[v].coefficient(k)));
      }
      if (integer && (v + 1 == columns.length || !program.isInteger(v + 1))) {
        line(out, "", "MARKER", "'MARKER'", "'INTEND'");
      }
    }
  }

  private static void line(Writer out, String code, String... fields) throws IOException {
    out.write(" " + code + " ".repeat(3 - code.length()) + String.join("  ", fields) + "\n");
  }
}
