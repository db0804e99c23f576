package org.faciloc.cli.write.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.modelbuilder.LinearExpr;
import com.google.ortools.modelbuilder.LinearExprBuilder;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads CPLEX's LP format, for which OR-Tools has no reader. */
final class LpText {
  private final Map<String, Variable> variables = new HashMap<>();

  private LpText() {}

  static void read(String text, ModelBuilder model) {
    String[] sections = text.split("(?m)^(Minimize|Subject To|Bounds|Generals|End)$");
    assertThat(sections).hasSize(6);
    LpText reader = new LpText();
    List<String> integers = words(sections[4]);
    for (String line : sections[3].strip().lines().toList()) {
      String[] range = line.strip().split(" <= ");
      double lower = Double.parseDouble(range[0]);
      double upper = Double.parseDouble(range[2]);
      Variable variable = model.newVar(lower, upper, integers.contains(range[1]), range[1]);
      assertThat(reader.variables.put(range[1], variable)).isNull();
    }
    model.minimize(reader.sum(words(sections[1])));
    for (String row : sections[2].strip().split("\n (?=\\S)")) {
      List<String> words = words(row);
      int end = words.size() - 2;
      double side = Double.parseDouble(words.get(end + 1));
      model.addLinearConstraint(
          reader.sum(words.subList(0, end)),
          words.get(end).equals("<=") ? Double.NEGATIVE_INFINITY : side,
          words.get(end).equals(">=") ? Double.POSITIVE_INFINITY : side);
    }
  }

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  /** The terms after the label. */
  private LinearExprBuilder sum(List<String> words) {
    assertThat(words.get(0)).endsWith(":");
    LinearExprBuilder sum = LinearExpr.newBuilder();
    double factor = 1;
    for (String word : words.subList(1, words.size())) {
      if (word.equals("+") || word.equals("-")) {
        factor = word.equals("+") ? 1 : -1;
      } else if (Character.isDigit(word.charAt(0))) {
        factor *= Double.parseDouble(word);
      } else {
        sum.addTerm(Objects.requireNonNull(variables.get(word), word), factor);
      }
    }
    return sum;
  }
}
