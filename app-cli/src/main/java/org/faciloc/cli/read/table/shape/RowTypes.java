package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Heading;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.column.Vocabulary;
import org.faciloc.cli.read.table.grid.Row;

/** Tells which rows of a table are sites and which are clients, by a column such as "type". */
final class RowTypes {
  private static final int MOST_TYPES = 50;
  private static final Pattern BOTH = Pattern.compile("(?iu)both|beides?|les deux|ambos");

  /** The tier above the sites, in a table of a whole supply chain. */
  private static final Pattern UPSTREAM =
      Pattern.compile(
          "(?:plant|factory|factorie|supplier|vendor|manufacturer|port|source|werk|fabrik|lieferant|usine|fournisseur|fabrica|planta|proveedor)s?");

  private static final Pattern SERVED =
      Pattern.compile(Vocabulary.PLACE + "|" + Vocabulary.SERVICE + "|retail.*");

  private final Columns columns;
  private final List<String> siteTypes;
  private final Map<String, Set<Side>> sides = new HashMap<>();

  /**
   * Takes the column, if one sets sites apart from clients, and the value of {@code --site-types}.
   */
  RowTypes(Columns columns, List<String> siteTypes) {
    this.columns = columns;
    this.siteTypes = siteTypes;
    Table table = columns.table();
    int[] columnsOfTypes =
        columns.isNamed(Field.ROLE)
            ? columns.candidates(Field.ROLE)
            : columns
                .free()
                .filter(
                    column ->
                        table.isText(column)
                            && (columns.rank(Field.ROLE, column) == 0
                                || namesBothSides(table, column)))
                .toArray();
    for (int column : columnsOfTypes) {
      Set<String> types = new LinkedHashSet<>();
      table.scan(
          row -> {
            if (types.size() <= MOST_TYPES && !row.cell(column).isEmpty()) {
              types.add(row.cell(column));
            }
          });
      types.removeIf(Vocabulary::isTotal);
      if (columns.isNamed(Field.ROLE) || (types.size() <= MOST_TYPES && setsApart(types))) {
        columns.take(Field.ROLE, column);
        sort(types);
        return;
      }
    }
    if (!siteTypes.isEmpty() && columns.role() != Role.CLIENTS) {
      throw columns.fatal(
          "no column of types holds "
              + Faults.list(siteTypes)
              + "; name it with --column sites.role=HEADER");
    }
  }

  /** Under any header, the bare words "depot" and "customer" are types. */
  private static boolean namesBothSides(Table table, int column) {
    List<String> values =
        table
            .values(column)
            .distinct()
            .limit(MOST_TYPES)
            .map(cell -> Heading.of(cell).key())
            .toList();
    return values.stream().anyMatch(value -> value.matches(Vocabulary.SITE))
        && values.stream().anyMatch(value -> value.matches(Vocabulary.CLIENT));
  }

  private boolean setsApart(Set<String> types) {
    if (!siteTypes.isEmpty()) {
      return types.stream().anyMatch(this::isChosen);
    }
    boolean sites = types.stream().anyMatch(RowTypes::isSite);
    boolean clients = types.stream().anyMatch(RowTypes::isClient);
    if (types.stream().anyMatch(BOTH.asMatchPredicate())
        || (clients && (sites || types.stream().anyMatch(type -> Side.lean(type) > 0)))) {
      return sites || clients;
    }
    if (columns.role() != Role.PLACES) {
      return columns.role() == Role.SITES && hasTwoTiers(types);
    }
    boolean unknown = types.stream().anyMatch(type -> !isSite(type));
    return hasTwoTiers(types)
        || (unknown && (clients || types.stream().anyMatch(type -> Side.lean(type) == Side.SURE)))
        || (types.stream().anyMatch(type -> Side.lean(type) > 0)
            && types.stream().allMatch(type -> Side.lean(type) != 0)
            && types.stream().anyMatch(type -> Side.lean(type) < 0));
  }

  private void sort(Set<String> types) {
    String column = "column " + columns.table().label(columns.of(Field.ROLE));
    for (String type : siteTypes) {
      if (columns.role() != Role.CLIENTS && types.stream().noneMatch(type::equalsIgnoreCase)) {
        throw columns.fatal(
            "--site-types names "
                + quote(type)
                + ", but "
                + column
                + " holds "
                + Faults.list(types));
      }
    }
    boolean hasSites =
        types.stream().anyMatch(type -> siteTypes.isEmpty() ? isSite(type) : isChosen(type));
    boolean hasClients = types.stream().anyMatch(RowTypes::isClient);
    types.forEach(type -> sides.put(type, sidesOf(type, hasSites, hasClients)));
    List<String> neither = types.stream().filter(type -> of(type).isEmpty()).toList();
    if (siteTypes.isEmpty()
        && columns.role() != Role.CLIENTS
        && (hasTwoTiers(types) || !neither.isEmpty())) {
      throw columns.fatal(
          column
              + " holds "
              + Faults.list(types)
              + "; say which of these are the sites to choose among with --site-types, or make every row a place with "
              + columns.role().option(Field.ROLE)
              + "=\"\"");
    }
    if (!neither.isEmpty()) {
      String leftOut = "rows of the type " + Faults.list(neither) + " were left out";
      if (siteTypes.isEmpty()) {
        columns.guess(leftOut + "; --site-types settles that");
      } else {
        columns.note(leftOut);
      }
    }
    List<String> weak =
        types.stream()
            .filter(
                type ->
                    !of(type).isEmpty() && !isSite(type) && !isClient(type) && of(type).size() == 1)
            .toList();
    if (siteTypes.isEmpty() && !weak.isEmpty()) {
      columns.guess(
          "rows of the type "
              + quote(weak.get(0))
              + " were taken for "
              + of(weak.get(0)).iterator().next().key()
              + "; --site-types settles that");
    }
  }

  private Set<Side> sidesOf(String type, boolean hasSites, boolean hasClients) {
    if (BOTH.matcher(type).matches()) {
      return Set.of(Side.values());
    }
    if (siteTypes.isEmpty() ? isSite(type) || (!hasSites && Side.lean(type) > 0) : isChosen(type)) {
      return Set.of(Side.SITES);
    }
    boolean served =
        !siteTypes.isEmpty()
            || Side.lean(type) < 0
            || (hasSites && Heading.of(type).mentions(SERVED));
    return isClient(type) || (!hasClients && served && !isSite(type) && !isUpstream(type))
        ? Set.of(Side.CLIENTS)
        : Set.of();
  }

  private boolean isChosen(String type) {
    return siteTypes.stream().anyMatch(type::equalsIgnoreCase);
  }

  private static boolean isSite(String type) {
    return Side.lean(type) == Side.SURE || (SiteStatus.isWord(type) && !isClient(type));
  }

  private static boolean isClient(String type) {
    return Side.lean(type) == -Side.SURE;
  }

  private static boolean isUpstream(String type) {
    return Heading.of(type).mentions(UPSTREAM);
  }

  private static boolean hasTwoTiers(Set<String> types) {
    long above =
        types.stream()
            .filter(RowTypes::isUpstream)
            .map(type -> Heading.of(type).key())
            .distinct()
            .count();
    return (above > 0
            && types.stream().anyMatch(type -> Side.lean(type) == Side.SURE && !isUpstream(type)))
        || (above > 1 && types.stream().anyMatch(type -> type.matches("(?i)(supplier|vendor)s?")));
  }

  private Set<Side> of(String type) {
    return sides.getOrDefault(type, Set.of());
  }

  /** The sides that a row is on; both if there is no column of types. */
  Set<Side> of(Row row) {
    int column = columns.of(Field.ROLE);
    if (column == Columns.NONE) {
      return EnumSet.allOf(Side.class);
    }
    if (!sides.containsKey(row.cell(column))) {
      columns
          .table()
          .fault(
              row,
              column,
              "the type is " + quote(row.cell(column)) + "; write site, client or both");
    }
    return of(row.cell(column));
  }
}
