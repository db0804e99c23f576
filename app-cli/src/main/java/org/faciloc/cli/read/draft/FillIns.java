package org.faciloc.cli.read.draft;

import org.jspecify.annotations.Nullable;

/** The values to use wherever the input lacks one. Null means that the user gave none. */
public record FillIns(
    @Nullable Double openingCost,
    @Nullable Double capacity,
    @Nullable Double penalty,
    @Nullable Double inflation) {

  static double first(@Nullable Double read, @Nullable Double fillIn, double otherwise) {
    if (read != null) {
      return read;
    }
    return fillIn != null ? fillIn : otherwise;
  }
}
