package org.faciloc.problem;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** An immutable list of (id, number) pairs: a map without the boxing, for millions of demands. */
public final class Amounts {
  private static final Amounts NONE = new Amounts(new String[0], new double[0]);

  private final String[] ids;
  private final double[] values;

  private Amounts(String[] ids, double[] values) {
    this.ids = ids;
    this.values = values;
  }

  /** No pairs. */
  public static Amounts none() {
    return NONE;
  }

  /** The entries of a map. */
  public static Amounts of(Map<String, ? extends Number> byId) {
    Builder builder = builder();
    byId.forEach((id, value) -> builder.add(id, value.doubleValue()));
    return builder.build();
  }

  /** Starts an empty list. */
  public static Builder builder() {
    return new Builder();
  }

  /** The number of pairs. */
  public int size() {
    return ids.length;
  }

  /** Visits the pairs in the order in which they were added. */
  public void forEach(ObjDoubleConsumer<String> visitor) {
    for (int k = 0; k < ids.length; k++) {
      visitor.accept(ids[k], values[k]);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Amounts that
        && Arrays.equals(ids, that.ids)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(ids) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return size() + " amounts";
  }

  /** Collects pairs. A problem refuses a list that holds one id twice. */
  public static final class Builder {
    private String[] ids = new String[8];
    private double[] values = new double[8];
    private int size;

    private Builder() {}

    /** Adds a pair. */
    public Builder add(String id, double value) {
      if (size == ids.length) {
        ids = Arrays.copyOf(ids, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
      }
      ids[size] = requireNonNull(id);
      values[size++] = value;
      return this;
    }

    /** The pairs added so far. */
    public Amounts build() {
      return new Amounts(Arrays.copyOf(ids, size), Arrays.copyOf(values, size));
    }
  }
}
