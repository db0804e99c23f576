package org.faciloc.cli.read.json;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Range;
import org.faciloc.cli.read.draft.Setting;

/**
 * The value of a top-level field, where a JSON file stands.
 *
 * @param in the file
 * @param what names the field in a fault
 */
record SettingValue(JsonInput in, Supplier<String> what) implements Setting.Value {
  @Override
  public double number(Range range) throws IOException {
    return orZero(in.number(what, range));
  }

  @Override
  public int count() throws IOException {
    return in.whole(what, 0);
  }

  @Override
  public boolean flag() throws IOException {
    return in.flag(what);
  }

  @Override
  public <E extends Enum<E>> E choice(List<E> allowed) throws IOException {
    List<String> names =
        allowed.stream().map(constant -> constant.name().toLowerCase(Locale.ROOT)).toList();
    String name = in.text(what);
    if (name != null && !names.contains(name)) {
      in.fault(
          what.get()
              + " is "
              + quote(name)
              + ", but it must be "
              + names.stream().map(Faults::quote).collect(Collectors.joining(" or ")));
    }
    return allowed.get(name == null ? 0 : Math.max(0, names.indexOf(name)));
  }

  @Override
  public <R> R pair(
      String first,
      Range ofFirst,
      String second,
      Range ofSecond,
      BiFunction<Double, Double, R> make)
      throws IOException {
    Shape shape = Shape.single(in, what.get(), first, second);
    double[] numbers = new double[2];
    if (shape.begin()) {
      while (shape.next()) {
        boolean isFirst = shape.field().equals(first);
        numbers[isFirst ? 0 : 1] = orZero(in.number(shape, isFirst ? ofFirst : ofSecond));
      }
      shape.require(first);
      shape.require(second);
    }
    return make.apply(numbers[0], numbers[1]);
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
