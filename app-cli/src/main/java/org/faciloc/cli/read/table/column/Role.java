package org.faciloc.cli.read.table.column;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a table is for. */
public enum Role {
  SITES,
  CLIENTS,
  /** One table whose rows are both sites and clients. */
  PLACES,
  DISTANCES,
  SCENARIOS,
  PERIODS,
  EDGES,
  /** The sites that are down in each scenario. */
  OUTAGES;

  /** Its name in options and sentences. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The fields that such a table can have. */
  public List<Field> fields() {
    return switch (this) {
      case SITES ->
          ofPlace(
              Field.OPENING_COST,
              Field.CAPACITY,
              Field.UNIT_COST,
              Field.EXISTING,
              Field.RUNNING_COST,
              Field.CLOSING_COST,
              Field.MIN_LOAD,
              Field.MAX_COPIES,
              Field.FAILURE_PROBABILITY,
              Field.GROUP,
              Field.SIZE);
      case CLIENTS -> ofPlace(Field.DEMAND, Field.PENALTY);
      case PLACES ->
          Stream.concat(SITES.fields().stream(), CLIENTS.fields().stream()).distinct().toList();
      case DISTANCES -> List.of(Field.SITE, Field.CLIENT, Field.DISTANCE, Field.DEMAND);
      case SCENARIOS ->
          List.of(Field.ID, Field.CLIENT, Field.DEMAND, Field.PROBABILITY, Field.INFLATION);
      case PERIODS -> List.of(Field.ID, Field.CLIENT, Field.DEMAND, Field.INFLATION);
      case OUTAGES -> List.of(Field.SCENARIO, Field.SITE);
      case EDGES -> List.of(Field.FROM, Field.TO, Field.LENGTH);
    };
  }

  /** How {@code --column} names one of its fields. */
  public String option(Field field) {
    Role table = this != PLACES ? this : SITES.fields().contains(field) ? SITES : CLIENTS;
    return "--column " + table.key() + "." + field.key();
  }

  /** How {@code --column} passes over one of its columns. */
  public String ignoring() {
    return "--column " + (this == PLACES ? SITES : this).key() + ".ignore=HEADER";
  }

  private static List<Field> ofPlace(Field... own) {
    Stream<Field> shared =
        Stream.of(
            Field.ID,
            Field.NAME,
            Field.NODE,
            Field.ROLE,
            Field.LAT,
            Field.LON,
            Field.X,
            Field.Y,
            Field.GEOMETRY);
    return Stream.concat(shared, Stream.of(own)).toList();
  }
}
