package org.faciloc.cli.read.draft;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.faciloc.problem.Problem;
import org.jspecify.annotations.Nullable;

/** An instance's top-level fields, from a file or from options. */
public final class Settings {
  private final Map<String, Object> values = new HashMap<>();

  /** The limits that options put on groups, by their ids. */
  public final Map<String, GroupLimits> groups = new LinkedHashMap<>();

  /** The limits that an option puts on every group that has none. */
  public @Nullable GroupLimits perGroup;

  /** Gives a setting a value, unless that is null. */
  public <T> Settings set(Setting<T> setting, @Nullable T value) {
    if (value != null) {
      values.put(setting.key(), value);
    }
    return this;
  }

  /** The value of a setting; null if it is not given. */
  public <T> @Nullable T get(Setting<T> setting) {
    return setting.type().cast(values.get(setting.key()));
  }

  Settings overriddenBy(Settings other) {
    Settings merged = new Settings();
    merged.values.putAll(values);
    merged.values.putAll(other.values);
    merged.groups.putAll(other.groups);
    merged.perGroup = other.perGroup;
    return merged;
  }

  void applyTo(Problem.Builder problem) {
    Setting.ALL.forEach(setting -> apply(setting, problem));
  }

  private <T> void apply(Setting<T> setting, Problem.Builder problem) {
    T value = get(setting);
    if (value != null) {
      setting.setter().accept(problem, value);
    }
  }
}
