package org.example.ojalgo;

import java.util.Set;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpCapability;
import org.faciloc.lp.LpModel;

/** The back end {@code ojalgo}. */
public final class OjAlgoBackend implements LpBackend {
  /** The simplex tableau may be dense. */
  private static final double MOST_CELLS = 2e7;

  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  public String description() {
    return "ojAlgo simplex: pure Java";
  }

  /** None. Where Faciloc needs duals, it solves the dual problem too. */
  @Override
  public Set<LpCapability> capabilities() {
    return Set.of();
  }

  @Override
  public boolean fits(long rows, long variables, long nonZeros) {
    return (rows + 1.0) * (rows + variables) <= MOST_CELLS;
  }

  @Override
  public LpModel newModel() {
    // Otherwise ojAlgo prints a notice on hardware that it has no profile for.
    System.setProperty("shut.up.ojAlgo", "true");
    return new OjAlgoModel(this);
  }
}
