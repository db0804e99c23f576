package org.faciloc.cli.write.summary;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.terminal.TextTable;
import org.faciloc.cli.wording.RuleWords;
import org.faciloc.cli.wording.Words;
import org.faciloc.problem.Problem;

/** A summary while it is put together. */
final class Lines {
  private static final int WIDTH = 96;

  private final List<String> lines = new ArrayList<>();

  Lines add(Object sentence) {
    lines.add(sentence.toString());
    return this;
  }

  Lines addAll(List<?> sentences) {
    sentences.forEach(this::add);
    return this;
  }

  Lines table(String heading, TextTable<?> table) {
    return add("").add(heading).addAll(table.lines());
  }

  /** Indented sentences under a heading, if there are any. */
  Lines section(String heading, List<?> sentences) {
    return sentences.isEmpty()
        ? this
        : add("").add(heading).addAll(sentences.stream().map(line -> "  " + line).toList());
  }

  /** What was solved, and under which rules. */
  Lines problem(Problem problem, Assumptions units) {
    return add("")
        .add(Words.problem(problem))
        .rules(RuleWords.inForce(problem, units))
        .add(RuleWords.travel(problem, units));
  }

  Lines rules(List<String> rules) {
    String line = "Rules:";
    for (String rule : rules) {
      if (line.length() + rule.length() > WIDTH) {
        add(line);
        line = " ";
      }
      line += " " + rule + ";";
    }
    return add(line.substring(0, line.length() - 1) + ".");
  }

  List<String> list() {
    return lines;
  }
}
