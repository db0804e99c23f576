package org.faciloc.cli.read.draft;

/**
 * What the writers know of the input, beyond the problem itself.
 *
 * @param title what to call it in a heading
 * @param assumptions how it was understood
 */
public record Provenance(String title, Assumptions assumptions) {
  /** For a problem that was read from no file. */
  public static final Provenance NONE = new Provenance("Faciloc plan", Assumptions.NONE);
}
