package org.faciloc.cli.write.summary;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.cli.terminal.TextTable;

/** A summary while it is put together. */
final class Lines {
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

  List<String> list() {
    return lines;
  }
}
