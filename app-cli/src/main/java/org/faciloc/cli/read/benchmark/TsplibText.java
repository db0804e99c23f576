package org.faciloc.cli.read.benchmark;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.InstanceFormat;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.draft.Range;

/** TSPLIB's files of points. Each point is a site and a client. */
public final class TsplibText implements InstanceFormat {
  private static final String POINTS = "NODE_COORD_SECTION";
  private static final Pattern START = Pattern.compile("(?:NAME|TYPE|COMMENT|DIMENSION)\\s*:");
  private static final Pattern DIMENSION = Pattern.compile("(?m)^\\s*DIMENSION\\s*:\\s*(\\S+)");
  private static final Pattern METRIC = Pattern.compile("(?m)^\\s*EDGE_WEIGHT_TYPE\\s*:\\s*(\\S+)");

  @Override
  public boolean recognises(Source source) {
    String head = source.head();
    return START.matcher(head).lookingAt()
        && (head.contains(POINTS) || METRIC.matcher(head).find());
  }

  @Override
  public void read(Source source, Draft draft) throws IOException {
    String metric = value(METRIC, "EDGE_WEIGHT_TYPE", source);
    if (!List.of("EUC_2D", "CEIL_2D", "GEO").contains(metric)) {
      throw new BadInputException(
          source.name(),
          "EDGE_WEIGHT_TYPE is "
              + quote(metric)
              + ", but only EUC_2D, CEIL_2D and GEO are read; give the distances as a table");
    }
    int count =
        new NumberText(
                new Tokens(new StringReader(value(DIMENSION, "DIMENSION", source)), source.name()),
                draft.faults)
            .nextSize("points", Limit.SITES);
    try (Reader reader = source.text().reader()) {
      Tokens words = new Tokens(reader, source.name());
      NumberText text = new NumberText(words, draft.faults);
      do {
        text.advance(() -> POINTS);
      } while (!words.text().equals(POINTS));
      text.expects(count + " points, as DIMENSION says");
      for (int k = 1; k <= count; k++) {
        draft.sites.add(point(text, k, metric.equals("GEO")));
      }
      draft.clients.addAll(draft.sites);
      readRest(words, text, draft);
    }
    draft.notes.note(
        source.name(),
        "each point is a site and a client; distances are rounded only with --round-distances");
  }

  private static String value(Pattern line, String keyword, Source source) {
    Matcher found = line.matcher(source.head());
    if (!found.find()) {
      throw new BadInputException(source.name(), "this TSPLIB file does not give its " + keyword);
    }
    return found.group(1);
  }

  private static PlaceDraft point(NumberText text, int number, boolean onEarth) throws IOException {
    text.expect(number, () -> "the number of point " + number);
    PlaceDraft point = new PlaceDraft(text.origin(), String.valueOf(number));
    double first = text.next(() -> "the first coordinate of point " + number, Range.COORDINATE);
    double second = text.next(() -> "the second coordinate of point " + number, Range.COORDINATE);
    if (onEarth) {
      point.lat = degrees(first);
      point.lon = degrees(second);
    } else {
      point.x = first;
      point.y = second;
    }
    return point;
  }

  /** TSPLIB writes 38°24' as 38.24. */
  private static double degrees(double written) {
    double whole = (double) (long) written;
    return whole + (written - whole) * 100 / 60;
  }

  /** A routing file goes on with demands, and then with depots, which are sites like any other. */
  private static void readRest(Tokens words, NumberText text, Draft draft) throws IOException {
    if (!words.next()) {
      return;
    }
    if (words.text().equals("DEMAND_SECTION")) {
      for (PlaceDraft client : draft.clients) {
        text.expect(Integer.parseInt(client.id), () -> "the number of point " + client.id);
        client.demand = text.amount(() -> "the demand of point " + client.id);
      }
    } else if (!words.text().matches("EOF|[A-Z_]+_SECTION")) {
      draft.faults.add(
          words.origin(), quote(words.text()) + " follows the last point; check DIMENSION");
    }
  }
}
