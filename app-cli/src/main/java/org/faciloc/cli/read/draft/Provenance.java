package org.faciloc.cli.read.draft;

/**
 * What the writers know of the input, beyond the problem itself.
 *
 * @param title what to call it in a heading
 * @param assumptions how it was understood
 * @param geography what a map needs
 */
public record Provenance(String title, Assumptions assumptions, Geography geography) {
  /** For a problem that was read from no file. */
  public static final Provenance NONE = new Provenance("Faciloc plan", Assumptions.NONE);

  /** For an input with no known projection and no areas. */
  public Provenance(String title, Assumptions assumptions) {
    this(title, assumptions, Geography.NONE);
  }
}
