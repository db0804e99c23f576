package org.faciloc.internal.mip.program;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a variable or a row stands for. The parts that do not apply are empty.
 *
 * @param kind a word such as "open" or "capacity"
 * @param site the id of a site or a group
 * @param client the id of a client
 * @param stage the id of a scenario or a period, or the sites that have failed
 */
public record Name(String kind, String site, String client, String stage) {
  /** The name of something that is about no single client. */
  public static Name of(String kind, String site, String stage) {
    return new Name(kind, site, "", stage);
  }

  /** The ids that apply, in order. */
  public List<String> subjects() {
    return Stream.of(site, client, stage).filter(id -> !id.isEmpty()).toList();
  }
}
