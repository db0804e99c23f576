package org.faciloc.cli.read.draft;

import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Problem;
import org.jspecify.annotations.Nullable;

/** An instance's top-level fields, from a file or from options. Null means not given. */
public final class Settings {
  public @Nullable Integer failures;
  public @Nullable CopyMode copies;
  public @Nullable Integer maxSites;
  public @Nullable Double maxDistance;
  public @Nullable Double costPerDistance;

  Settings overriddenBy(Settings other) {
    Settings merged = new Settings();
    merged.failures = other.failures != null ? other.failures : failures;
    merged.copies = other.copies != null ? other.copies : copies;
    merged.maxSites = other.maxSites != null ? other.maxSites : maxSites;
    merged.maxDistance = other.maxDistance != null ? other.maxDistance : maxDistance;
    merged.costPerDistance =
        other.costPerDistance != null ? other.costPerDistance : costPerDistance;
    return merged;
  }

  void applyTo(Problem.Builder problem) {
    if (failures != null) {
      problem.failures(failures);
    }
    if (copies != null) {
      problem.copies(copies);
    }
    if (maxSites != null) {
      problem.maxSites(maxSites);
    }
    if (maxDistance != null) {
      problem.maxDistance(maxDistance);
    }
    if (costPerDistance != null) {
      problem.costPerDistance(costPerDistance);
    }
  }
}
