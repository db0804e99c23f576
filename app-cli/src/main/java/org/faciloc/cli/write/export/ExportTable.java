package org.faciloc.cli.write.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.faciloc.cli.flow.Surface;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.problem.Place;
import org.faciloc.problem.Problem;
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

  /** Columns for where a place stands, in the problem's own coordinates; none if it has none. */
  ExportTable<R> coordinates(Problem problem, Function<R, Place> place) {
    Surface axes = Surface.of(problem, Geography.NONE);
    ToDoubleFunction<R> east = row -> axes.at(place.apply(row))[0];
    ToDoubleFunction<R> north = row -> axes.at(place.apply(row))[1];
    return switch (axes.kind()) {
      case NONE -> this;
      case PLANE -> number("x", east).number("y", north);
      case GEOGRAPHIC -> number("lat", north).number("lon", east);
    };
  }

  private static @Nullable BigDecimal decimal(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros()
        : null;
  }
}
