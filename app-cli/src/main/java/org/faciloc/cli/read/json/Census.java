package org.faciloc.cli.read.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.encoding.TextFile;

/**
 * Counts what a very large instance file holds, as memory would run out before a limit is reached.
 */
final class Census {
  /** A distance takes two bytes at least, and all else that is limited takes more in all. */
  private static final long FEWEST_BYTES_OVER_A_LIMIT = 2 * Limit.DISTANCES.most();

  private final JsonParser parser;
  private final String source;
  private long demands;

  private Census(JsonParser parser, String source) {
    this.parser = parser;
    this.source = source;
  }

  /** Throws {@link BadInputException} if the file holds too many distances, edges or demands. */
  static void check(TextFile text, String source) throws IOException {
    try (InputStream in = text.stream()) {
      if (in.skip(FEWEST_BYTES_OVER_A_LIMIT) < FEWEST_BYTES_OVER_A_LIMIT) {
        return;
      }
    }
    try (JsonParser parser = JsonInput.parser(text)) {
      new Census(parser, source).count();
    } catch (JsonProcessingException e) {
      // The reader meets this fault too, and words it.
    }
  }

  private void count() throws IOException {
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      if (token == JsonToken.FIELD_NAME) {
        switch (parser.currentName()) {
          case "distances", "distancesByClient" -> values(Limit.DISTANCES, 0, 1);
          case "edges" -> values(Limit.EDGES, 0, 3);
          case "demand" -> demands = values(Limit.CLIENT_STAGES, demands, 1);
          default -> {}
        }
      }
    }
  }

  /** Adds the values inside the next list or object to a count, in which so many make one item. */
  private long values(Limit limit, long before, int perItem) throws IOException {
    long count = before;
    int depth = 0;
    do {
      JsonToken token = parser.nextToken();
      if (token == null) {
        break;
      }
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (depth > 0 && token.isScalarValue() && ++count > limit.most() * perItem) {
        throw new BadInputException(source, limit.exceeded());
      }
    } while (depth > 0);
    return count;
  }
}
