package org.faciloc.cli.read.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.draft.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * Walks objects of one kind, such as sites, field by field. Unknown and repeated fields are faults,
 * since either would silently drop a value. A field that is null counts as left out.
 *
 * <p>As a supplier it names the current field for a fault: {@code demand of client "Lyon"}.
 */
final class Shape implements Supplier<String> {
  private static final Map<String, String> OTHER_WORDS =
      Map.ofEntries(
          Map.entry("latitude", "lat"),
          Map.entry("longitude", "lon"),
          Map.entry("lng", "lon"),
          Map.entry("cost", "openingCost"),
          Map.entry("fixedCost", "openingCost"),
          Map.entry("weight", "demand"),
          Map.entry("prob", "probability"),
          Map.entry("facilities", "sites"),
          Map.entry("customers", "clients"),
          Map.entry("alpha", "failures"),
          Map.entry("distance", "length"));

  private final JsonInput in;
  private final String kind;
  private final List<String> fields;
  private final Map<String, Optional<String>> misspellings = new HashMap<>();
  private boolean single;
  private int count;
  private long seen;
  private long guessed;
  private String field = "";
  private @Nullable String id;

  /** The kind is empty for the top-level object. */
  Shape(JsonInput in, String kind, String... fields) {
    this.in = in;
    this.kind = kind;
    this.fields = List.of(fields);
  }

  /** A shape with further fields, which come from a table. */
  Shape(JsonInput in, String kind, Stream<String> further, String... fields) {
    this(in, kind, Stream.concat(Stream.of(fields), further).toArray(String[]::new));
  }

  /** Reads one object, which has been begun. */
  interface Reading<T> {
    T of(Shape shape) throws IOException;
  }

  /** The shape of an object that stands alone as the value of a field. */
  static Shape single(JsonInput in, String field, String... fields) {
    Shape shape = new Shape(in, field, fields);
    shape.single = true;
    return shape;
  }

  /** Reads a list of such objects, the value of a field of {@code owner}. */
  <T> void readList(Shape owner, Reading<T> reading, List<T> into, Limit limit) throws IOException {
    boolean isList = in.isList(owner);
    while (isList && in.nextItem()) {
      if (begin()) {
        into.add(reading.of(this));
        if (into.size() > limit.most()) {
          throw new BadInputException(in.origin(), limit.exceeded());
        }
      }
    }
  }

  /** Starts on the next object; false if something else stands there. */
  boolean begin() throws IOException {
    count++;
    seen = 0;
    guessed = 0;
    id = null;
    field = "";
    return in.isObject(this);
  }

  /** Moves to the next field that has a value; false at the end of the object. */
  boolean next() throws IOException {
    for (String name = in.nextField(); name != null; name = in.nextField()) {
      int index = fields.indexOf(name);
      field = name;
      if (index < 0) {
        // Read as what was meant, so that its absence is not a second fault.
        Optional<String> meant = meant(name);
        if (meant.isPresent() && !in.isNull()) {
          field = meant.get();
          guessed |= 1L << fields.indexOf(field);
          return true;
        }
      } else if ((seen & (1L << index)) != 0) {
        in.fault(get() + " is given twice; keep one");
      } else if (!in.isNull()) {
        seen |= 1L << index;
        return true;
      }
      in.skip();
    }
    return false;
  }

  String field() {
    return field;
  }

  /** Reads the id, by which later faults name the object. */
  void readId() throws IOException {
    id = in.text(this);
  }

  /** Reads a list of sites' ids. */
  List<String> readSiteIds() throws IOException {
    Origin origin = in.origin();
    List<String> sites = new ArrayList<>();
    boolean isList = in.isList(this);
    while (isList && in.nextItem()) {
      Optional.ofNullable(in.text(() -> "one of the " + get())).ifPresent(sites::add);
      Limit.SITES.check(sites.size(), origin);
    }
    return sites;
  }

  /** The object's id, or its number if it has none. */
  String id() {
    return id != null ? id : owner();
  }

  /** At the end of an object, records a fault unless it had this field. */
  void require(String name) {
    if (((seen | guessed) & (1L << fields.indexOf(name))) == 0) {
      in.fault(owner() + " has no " + Faults.quote(name) + ", which every " + kind + " needs");
    }
  }

  /** Whether any object had this unknown field. */
  boolean met(String unknownField) {
    return misspellings.containsKey(unknownField);
  }

  @Override
  public String get() {
    return kind.isEmpty() ? field : field.isEmpty() ? owner() : field + " of " + owner();
  }

  private String owner() {
    return single ? kind : kind + (id != null ? " " + Faults.quote(id) : " number " + count);
  }

  /** The field that an unknown one stands for. Each misspelling is one fault, however often. */
  private Optional<String> meant(String unknown) {
    Optional<String> meant = misspellings.get(unknown);
    if (meant == null) {
      meant =
          Suggestions.closest(unknown, fields)
              .or(
                  () ->
                      Suggestions.closest(unknown, new TreeSet<>(OTHER_WORDS.keySet()))
                          .map(OTHER_WORDS::get))
              .filter(fields::contains);
      misspellings.put(unknown, meant);
      in.fault(
          (kind.isEmpty() ? "the instance" : owner())
              + " has the unknown field "
              + Faults.quote(unknown)
              + "; "
              + meant
                  .map(name -> "did you mean " + Faults.quote(name) + "?")
                  .orElse("the fields are " + String.join(", ", fields)));
    }
    return meant;
  }
}
