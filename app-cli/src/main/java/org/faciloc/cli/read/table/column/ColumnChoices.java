package org.faciloc.cli.read.table.column;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Suggestions;
import org.jspecify.annotations.Nullable;

/** The columns that the user named with {@code --column TABLE.FIELD=HEADER}. */
public final class ColumnChoices {
  private static final Pattern FORM = Pattern.compile("([^.=]+)\\.([^=]+)=(.*)", Pattern.DOTALL);

  private final Map<Role, Map<Field, String>> headers = new EnumMap<>(Role.class);

  private final Map<Role, List<String>> ignored = new EnumMap<>(Role.class);

  /** Reads the options' values, and throws {@link BadInputException} if any is malformed. */
  public ColumnChoices(List<String> options) {
    Faults faults = new Faults();
    options.forEach(option -> add(option, faults));
    faults.throwIfAny();
  }

  private void add(String option, Faults faults) {
    String where = "--column " + option;
    Matcher parts = FORM.matcher(option);
    if (!parts.matches()) {
      faults.add(where, "write TABLE.FIELD=HEADER, as in clients.demand=POP2000");
      return;
    }
    List<Role> tables = Stream.of(Role.values()).filter(role -> role != Role.PLACES).toList();
    Role role = pick("table", parts.group(1), tables, Role::key, where, faults);
    String header = Normalizer.normalize(parts.group(3).strip(), Normalizer.Form.NFC);
    if (role != null && parts.group(2).equalsIgnoreCase("ignore")) {
      ignored.computeIfAbsent(role, unused -> new ArrayList<>()).add(header);
      return;
    }
    Field field =
        role == null
            ? null
            : pick("field", parts.group(2), role.fields(), Field::key, where, faults);
    if (role != null && field != null) {
      String earlier =
          headers.computeIfAbsent(role, unused -> new EnumMap<>(Field.class)).put(field, header);
      if (earlier != null && !earlier.equals(header)) {
        faults.add(where, "that field is already given as " + quote(earlier) + "; keep one");
      }
    }
  }

  private static <T> @Nullable T pick(
      String kind,
      String word,
      List<T> known,
      Function<T, String> key,
      String where,
      Faults faults) {
    for (T candidate : known) {
      if (key.apply(candidate).equalsIgnoreCase(Heading.of(word).key())) {
        return candidate;
      }
    }
    List<String> keys = known.stream().map(key).toList();
    faults.add(
        where,
        quote(word)
            + " is not a "
            + kind
            + " ("
            + String.join(", ", keys)
            + ")"
            + Suggestions.didYouMean(word, keys));
    return null;
  }

  /** The header chosen for each field; an empty one means that no column holds the field. */
  Map<Field, String> of(Role role) {
    if (role != Role.PLACES) {
      return headers.getOrDefault(role, Map.of());
    }
    Map<Field, String> both = new EnumMap<>(Field.class);
    both.putAll(of(Role.CLIENTS));
    both.putAll(of(Role.SITES));
    return both;
  }

  /** The headers of the columns to pass over. */
  List<String> ignoredIn(Role role) {
    List<Role> roles = role == Role.PLACES ? List.of(Role.SITES, Role.CLIENTS) : List.of(role);
    return roles.stream().flatMap(each -> ignored.getOrDefault(each, List.of()).stream()).toList();
  }

  /** Whether some column of a table is chosen by its number. */
  public boolean countsColumnsOf(Role role) {
    return of(role).values().stream().anyMatch(header -> header.matches("#\\d+"));
  }

  /** Whether one table must be read twice, as its sites and its clients use different columns. */
  public boolean setSitesApartFromClients() {
    return !of(Role.PLACES).entrySet().containsAll(of(Role.CLIENTS).entrySet());
  }

  /** The tables that some choice is about. */
  public Set<Role> roles() {
    return headers.keySet();
  }

  boolean names(String header) {
    return headers.values().stream()
        .flatMap(chosen -> chosen.values().stream())
        .anyMatch(header::equalsIgnoreCase);
  }
}
