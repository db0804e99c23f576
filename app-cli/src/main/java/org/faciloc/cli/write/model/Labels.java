package org.faciloc.cli.write.model;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faciloc.internal.mip.program.Name;
import org.faciloc.internal.mip.program.Program;

/**
 * Distinct names such as {@code serve(Leeds,York)} for a program's variables and rows, in the
 * characters that every solver takes. An id is spelt alike wherever it occurs.
 */
final class Labels {
  static final String OBJECTIVE = "cost";

  /** Four such parts stay within the 255 characters that solvers allow a name. */
  private static final int LONGEST_PART = 50;

  final List<String> variables;
  final List<String> rows;

  private final Map<String, String> spellings = new HashMap<>();
  private final Distinct parts = new Distinct();
  private final Distinct names = new Distinct();

  /** Numbers a word from its second use on. */
  private static final class Distinct {
    private final Set<String> used = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    String of(String word) {
      return used.add(word) ? word : word + "~" + (1 + repeats.merge(word, 1, Integer::sum));
    }
  }

  Labels(Program program) {
    variables = program.variables().stream().map(variable -> label(variable.name())).toList();
    rows = program.rows().stream().map(row -> label(row.name())).toList();
  }

  private String label(Name name) {
    List<String> ids = name.subjects();
    String about =
        ids.isEmpty() ? "" : ids.stream().map(this::spelling).collect(joining(",", "(", ")"));
    return names.of(spelling(name.kind()) + about);
  }

  private String spelling(String id) {
    return spellings.computeIfAbsent(id, unused -> parts.of(plain(id)));
  }

  /** Without accents; other alphabets by their code points, and all else as underscores. */
  private static String plain(String id) {
    StringBuilder plain = new StringBuilder();
    for (int c : Normalizer.normalize(id, Normalizer.Form.NFD).codePoints().toArray()) {
      if (Character.isLetterOrDigit(c) || c == '.') {
        plain.append(c < 128 ? Character.toString(c) : "u" + Integer.toHexString(c));
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        plain.append('_');
      }
    }
    return plain.isEmpty() ? "_" : plain.substring(0, Math.min(plain.length(), LONGEST_PART));
  }

  /** A number that reads back exactly, without a needless fraction. */
  static String number(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
