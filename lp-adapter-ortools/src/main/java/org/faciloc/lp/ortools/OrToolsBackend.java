package org.faciloc.lp.ortools;

import java.util.Set;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpCapability;
import org.faciloc.lp.LpModel;

/**
 * The back end {@code ortools}: GLOP for linear programs and SCIP for integer ones.
 *
 * <p>The first model loads 71 MB of native code, which OR-Tools unpacks into a temporary folder. If
 * the system property {@code faciloc.cache} names a folder that only this user can write to, the
 * code is unpacked there once instead.
 */
public final class OrToolsBackend implements LpBackend {
  // About 2 GB in the engine.
  private static final long MOST_LINES = 3_000_000;
  private static final long MOST_NON_ZEROS = 10_000_000;

  /** Creates the back end, and loads nothing yet. */
  public OrToolsBackend() {}

  @Override
  public String name() {
    return "ortools";
  }

  @Override
  public String description() {
    return "OR-Tools (GLOP and SCIP): native code, for large and integer models";
  }

  @Override
  public Set<LpCapability> capabilities() {
    return Set.of(LpCapability.DUALS, LpCapability.INTEGERS, LpCapability.WARM_START);
  }

  @Override
  public boolean fits(long rows, long variables, long nonZeros) {
    return rows <= MOST_LINES - variables && nonZeros <= MOST_NON_ZEROS;
  }

  @Override
  public LpModel newModel() {
    Natives.require();
    return new OrToolsModel(this);
  }
}
