package org.faciloc.cli.read.benchmark;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.InstanceFormat;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.draft.Range;
import org.faciloc.cli.read.draft.Setting;
import org.faciloc.problem.RoadNetwork;

/**
 * OR-Library's p-median graphs: the numbers of nodes and edges and p, then each edge's ends and
 * length.
 */
public final class PMedianText implements InstanceFormat {
  /** A location file starts with numbers too, but they do not come in threes that name nodes. */
  @Override
  public boolean recognises(Source source) throws IOException {
    Tokens words = new Tokens(new StringReader(source.head()), "");
    List<Double> numbers = new ArrayList<>();
    int onFirstLine = 0;
    while (words.next()) {
      numbers.add(words.number());
      onFirstLine += words.origin().line() == 1 ? 1 : 0;
    }
    if (onFirstLine != 3 || numbers.size() < 6 || !isNode(numbers.get(2), numbers.get(0))) {
      return false;
    }
    double nodes = numbers.get(0);
    double asLocationFile = 2 + 2 * nodes + numbers.get(1) * (nodes + 1);
    // The head may end inside a number.
    return numbers.size() != asLocationFile
        && IntStream.range(3, Math.min(numbers.size() - 1, 30))
            .allMatch(k -> k % 3 == 2 || isNode(numbers.get(k), nodes));
  }

  private static boolean isNode(double number, double nodes) {
    return number >= 1 && number <= nodes && number == Math.rint(number);
  }

  @Override
  public void read(Source source, Draft draft) throws IOException {
    try (Reader reader = source.text().reader()) {
      NumberText text = new NumberText(new Tokens(reader, source.name()), draft.faults);
      int nodes = text.nextSize("nodes", Limit.SITES);
      int count = text.nextSize("edges", Limit.EDGES);
      draft.settings.set(Setting.MAX_SITES, text.nextSize("medians", Limit.SITES));
      Limit.DISTANCES.check((long) nodes * nodes, text.origin());
      text.expects(count + " edges, as the file's second number says");
      for (int k = 1; k <= nodes; k++) {
        draft.sites.add(new PlaceDraft(text.origin(), String.valueOf(k)));
      }
      draft.clients.addAll(draft.sites);
      readEdges(text, count, draft);
      text.end("the last edge");
    }
  }

  private static void readEdges(NumberText text, int count, Draft draft) throws IOException {
    Map<Long, RoadNetwork.Edge> edges = new LinkedHashMap<>();
    for (int k = 1; k <= count; k++) {
      String edge = " of edge " + k;
      int from = node(text, () -> "the first node" + edge, draft);
      int to = node(text, () -> "the second node" + edge, draft);
      double length = text.amount(() -> "the length" + edge);
      if (draft.faults.isEmpty()) {
        edges.put(
            (long) Math.min(from, to) * draft.sites.size() + Math.max(from, to),
            new RoadNetwork.Edge(draft.sites.get(from).id, draft.sites.get(to).id, length));
      }
    }
    if (!draft.faults.isEmpty()) {
      draft.withholdDistances();
    } else if (edges.size() < count) {
      draft.notes.note(
          text.origin().source(),
          "of an edge that is listed twice the last length counts, as in the published optima");
    }
    draft.useEdges(List.copyOf(edges.values()));
  }

  private static int node(NumberText text, Supplier<String> what, Draft draft) throws IOException {
    double number = text.amount(what);
    if (Range.AMOUNT.holds(number) && !isNode(number, draft.sites.size())) {
      draft.faults.add(
          text.origin(),
          what.get()
              + " is "
              + Faults.number(number)
              + ", but the nodes are 1 to "
              + draft.sites.size());
    }
    return (int) number - 1;
  }
}
