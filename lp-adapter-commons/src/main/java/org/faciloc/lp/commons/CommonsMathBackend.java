package org.faciloc.lp.commons;

import java.util.Set;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpCapability;
import org.faciloc.lp.LpModel;

/**
 * The back end {@code commons}: the dense simplex of Commons Math, in pure Java.
 *
 * <p>It suits models of up to about a thousand variables. Models are scaled going in, and an answer
 * is called optimal only once its values and duals have been checked against the model.
 */
public final class CommonsMathBackend implements LpBackend {
  /** A tableau of 32 MB. Larger ones would fit in memory but are too slow to be of use. */
  private static final double MOST_CELLS = 4e6;

  /** Creates the back end. */
  public CommonsMathBackend() {}

  @Override
  public String name() {
    return "commons";
  }

  @Override
  public String description() {
    return "Commons Math simplex: pure Java, for small models";
  }

  @Override
  public Set<LpCapability> capabilities() {
    return Set.of(LpCapability.DUALS);
  }

  @Override
  public boolean fits(long rows, long variables, long nonZeros) {
    // The dual's tableau has a line per variable, and a column per row, upper bound and slack.
    return (variables + 2.0) * (rows + 2.0 * variables) <= MOST_CELLS;
  }

  @Override
  public LpModel newModel() {
    return new CommonsMathModel(this);
  }
}
