package org.faciloc.cli.write.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.faciloc.problem.Place;
import org.jspecify.annotations.Nullable;

/** Rows of type {@code R} with named columns, which CSV and GeoJSON both write. */
final class ExportTable<R> {
  /** Sums and products are exact to about here; further digits would be noise. */
  private static final MathContext DIGITS = new MathContext(14);

  /** A cell is a {@link String}, a {@link BigDecimal} or null. */
  record Column<R>(String name, Function<R, @Nullable Object> cell) {}

  final Iterable<R> rows;
  final List<Column<R>> columns = new ArrayList<>();

  /** The one place that a row is about, or the two ends of its journey. */
  final Function<R, List<Place>> places;

  ExportTable(Iterable<R> rows, Function<R, List<Place>> places) {
    this.rows = rows;
    this.places = places;
  }

  ExportTable<R> text(String name, Function<R, @Nullable String> value) {
    columns.add(new Column<>(name, value::apply));
    return this;
  }

  /** A number that is not finite leaves its cell empty. */
  ExportTable<R> number(String name, ToDoubleFunction<R> value) {
    columns.add(new Column<>(name, row -> decimal(value.applyAsDouble(row))));
    return this;
  }

  private static @Nullable BigDecimal decimal(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros()
        : null;
  }
}
