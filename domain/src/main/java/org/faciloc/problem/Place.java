package org.faciloc.problem;

import org.jspecify.annotations.Nullable;

/** What sites and clients have in common. */
public sealed interface Place permits Site, Client {
  /** The key by which plans and other tables refer to this place. */
  String id();

  /** A label for people, if the id is not one. */
  @Nullable String name();

  /** Where the place stands, if that is known. */
  @Nullable Location location();

  /** The name if there is one, else the id. */
  default String label() {
    String name = name();
    return name == null ? id() : name;
  }
}
