package org.faciloc.cli.read.draft;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values to use wherever the input lacks one. Null means that the user gave none. */
public final class FillIns {
  private final Map<SiteNumber, Double> ofSites = new EnumMap<>(SiteNumber.class);

  public @Nullable Double penalty;
  public @Nullable Double inflation;

  /** Whether sites may take further copies even where those are free. */
  public boolean softCapacities;

  /** Fills in a number of the sites, unless the value is null. */
  public FillIns set(SiteNumber number, @Nullable Double value) {
    if (value != null) {
      ofSites.put(number, value);
    }
    return this;
  }

  /** The value given for a number of the sites, if any. */
  public @Nullable Double get(SiteNumber number) {
    return ofSites.get(number);
  }

  /** A site's own number, or else the one filled in. */
  @Nullable Double of(PlaceDraft site, SiteNumber number) {
    Double own = site.get(number);
    return own != null || !fits(site, number) ? own : get(number);
  }

  /** Whether a number that is filled in applies to a site. */
  public static boolean fits(PlaceDraft site, SiteNumber number) {
    return site.get(number) == null
        && (number != SiteNumber.CLOSING_COST || (site.existing && !site.required));
  }

  static double first(@Nullable Double read, @Nullable Double fillIn, double otherwise) {
    if (read != null) {
      return read;
    }
    return fillIn != null ? fillIn : otherwise;
  }
}
