package org.faciloc.cli.read.draft;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the input was understood, for whoever sees the result without the terminal's notes.
 *
 * @param columns which column was taken for what
 * @param notes what the user was told, less the lists of columns
 * @param distanceUnit such as "km", where the headers or the coordinates give it
 * @param currency such as "€" or "USD", where the headers or the cells give it
 * @param demandUnit such as "t", where the headers or the cells give it
 */
public record Assumptions(
    List<ColumnUse> columns,
    List<Note> notes,
    @Nullable String distanceUnit,
    @Nullable String currency,
    @Nullable String demandUnit) {
  /** Nothing was assumed. */
  public static final Assumptions NONE = new Assumptions(List.of(), List.of(), null, null, null);

  /**
   * A column that was taken for a field.
   *
   * @param source the file, with its sheet
   * @param field in words, such as "opening cost"
   * @param header as written, or "#3" for a column that has none
   */
  public record ColumnUse(String source, String field, String header) {}
}
