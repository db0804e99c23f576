package org.faciloc.problem;

/** A scenario or a period: its demands, and its prices where they differ from the sites' own. */
public sealed interface Stage permits Scenario, Period {
  /** The key, unique among the problem's stages. */
  String id();

  /** Demand by client id. A client that is not listed has none. */
  Amounts demand();

  /** What a site's price is multiplied by, unless {@link #openingCost} lists the site. */
  double inflation();

  /** The price of a copy bought in this stage, by site id. */
  Amounts openingCost();

  /** The unit cost of a site opened in this stage, by site id. Others keep their own. */
  Amounts unitCost();
}
