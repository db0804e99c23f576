package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.draft.Suggestions;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Table;

/** The distinct ids by which a table refers to places or stages, numbered as they are first met. */
final class Ids {
  /** Three zeros may be a thousand. */
  private static final Pattern WHOLE = Pattern.compile("(-?(?:0|[1-9]\\d*))[.,](?:0{1,2}|0{4,})");

  private final Table table;
  private final Limit limit;
  private final Map<String, Integer> indexById = new HashMap<>();
  private final List<String> ids = new ArrayList<>();
  private final List<Cell> firstSeen = new ArrayList<>();

  private final Map<String, Integer> indexByWhole = new HashMap<>();
  private int last;

  private record Cell(long line, int column) {}

  Ids(Table table, Limit limit) {
    this.table = table;
    this.limit = limit;
  }

  /** The number of an id, which is added if it is new. */
  int add(String id, long line, int column) {
    // Long lists are sorted: an id tends to be the last one again, or the one after it.
    for (int guess = last; guess <= last + 1 && guess < ids.size(); guess++) {
      if (ids.get(guess).equals(id)) {
        last = guess;
        return last;
      }
    }
    Integer known = indexById.get(id);
    if (known != null) {
      last = known;
      return last;
    }
    table.checkId(id, new Origin(table.name(), line));
    limit.check(ids.size() + 1L, table.name());
    indexById.put(id, ids.size());
    if (!plain(id).equals(id)) {
      indexByWhole.putIfAbsent(plain(id), ids.size());
    }
    ids.add(id);
    firstSeen.add(new Cell(line, column));
    last = ids.size() - 1;
    return last;
  }

  /** Adds an id that must be new; after a fault, returns -1. */
  int addOnce(String id, long line, int column, Faults faults) {
    if (id.isEmpty() || indexById.containsKey(id)) {
      faults.add(
          table.where(line, column),
          id.isEmpty()
              ? "the label is empty; fill it in"
              : quote(id)
                  + " is listed twice (first at "
                  + where(indexOf(id))
                  + "), but ids must be unique");
      return -1;
    }
    return add(id, line, column);
  }

  /** The number of an id, or else of the same whole number written with or without ".0"; or -1. */
  int indexOf(String id) {
    Integer index = indexById.get(id);
    return index != null
        ? index
        : indexById.getOrDefault(plain(id), indexByWhole.getOrDefault(plain(id), -1));
  }

  /** An id without the ".0" that a program adds when it holds whole numbers as decimals. */
  static String plain(String id) {
    if (!id.endsWith("0") || (id.indexOf('.') < 0 && id.indexOf(',') < 0)) {
      return id;
    }
    Matcher whole = WHOLE.matcher(id);
    return whole.matches() ? whole.group(1) : id;
  }

  /** The ways in which another table may write an id. */
  static Stream<String> spellings(String id) {
    String plain = plain(id);
    return plain(plain + ".0").equals(plain) ? Stream.of(id, plain, plain + ".0") : Stream.of(id);
  }

  /** Tells the user of the first id that found its place only as a number. */
  void noteRespelt(List<PlaceDraft> places, Columns columns) {
    int[] positions = positionsIn(places);
    IntStream.range(0, size())
        .filter(k -> positions[k] >= 0 && !get(k).equals(places.get(positions[k]).id))
        .findFirst()
        .ifPresent(
            k ->
                columns.note(
                    "ids such as "
                        + quote(get(k))
                        + " were matched with "
                        + quote(places.get(positions[k]).id)));
  }

  String get(int index) {
    return ids.get(index);
  }

  int size() {
    return ids.size();
  }

  Set<String> asSet() {
    return indexById.keySet();
  }

  Origin origin(int index) {
    return new Origin(table.name(), firstSeen.get(index).line);
  }

  String where(int index) {
    return table.where(firstSeen.get(index).line, firstSeen.get(index).column);
  }

  /** The heading above the first id. */
  String headingKey() {
    return ids.isEmpty() ? "" : table.heading(firstSeen.get(0).column).key();
  }

  /** Reports each id that differs from an earlier one only in case, width or a final full stop. */
  void findLookalikes(Entries.Repeat repeat) {
    Map<String, Integer> byLook = new HashMap<>();
    for (int k = 0; k < size(); k++) {
      String look =
          Normalizer.normalize(plain(get(k)), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      Integer earlier =
          byLook.putIfAbsent(look.endsWith(".") ? look.substring(0, look.length() - 1) : look, k);
      if (earlier != null) {
        repeat.found(earlier, k);
      }
    }
  }

  /** Tells the user about the first two ids that may be one place, spelt two ways. */
  void noteLookalikes(Columns columns) {
    List<String> alike = new ArrayList<>();
    findLookalikes(
        (earlier, later) -> alike.add(quote(get(earlier)) + " and " + quote(get(later))));
    if (!alike.isEmpty()) {
      columns.warn(alike.get(0) + " were taken as two places; spell them alike if they are one");
    }
  }

  /** A place for each id, for when no table lists them. */
  List<PlaceDraft> asPlaces() {
    return IntStream.range(0, size()).mapToObj(k -> new PlaceDraft(origin(k), get(k))).toList();
  }

  /** The position of each id among the places, or -1. */
  int[] positionsIn(List<PlaceDraft> places) {
    int[] positions = new int[size()];
    Arrays.fill(positions, -1);
    for (int k = places.size() - 1; k >= 0; k--) {
      int index = indexOf(places.get(k).id);
      if (index >= 0 && (positions[index] < 0 || get(index).equals(places.get(k).id))) {
        positions[index] = k;
      }
    }
    return positions;
  }

  /** Records a fault for each id that is not among the places of a kind. */
  void requireAmong(String kind, List<PlaceDraft> places, Faults faults) {
    int[] positions = positionsIn(places);
    List<String> known = places.stream().map(place -> place.id).toList();
    if (size() > 1 && IntStream.of(positions).allMatch(position -> position < 0)) {
      faults.add(
          where(0),
          "neither "
              + quote(get(0))
              + " nor any other id here is a "
              + kind
              + ", whose ids look like "
              + quote(known.get(0))
              + Suggestions.closest(get(0), known)
                  .map(match -> " (did you mean " + quote(match) + "?)")
                  .orElse("")
              + "; use the same ids in both tables, or choose other columns with --column");
      return;
    }
    for (int k = 0; k < positions.length; k++) {
      if (positions[k] < 0) {
        String hint = Suggestions.didYouMean(get(k), known);
        faults.add(
            where(k),
            quote(get(k))
                + " is not a "
                + kind
                + (hint.isEmpty() ? "; add it to the " + kind + "s, or remove it here" : hint));
      }
    }
  }
}
