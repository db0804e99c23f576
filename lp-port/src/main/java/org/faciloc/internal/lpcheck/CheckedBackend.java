package org.faciloc.internal.lpcheck;

import java.util.EnumSet;
import java.util.Set;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpCapability;
import org.faciloc.lp.LpModel;

/**
 * Makes any back end safe to believe: values are feasible, objectives are recomputed, and bounds
 * and infeasibility rest on duals that were checked. A wrong answer becomes a weaker outcome.
 *
 * <p>Duals are always offered; an engine without them solves the dual problem as well. Integers are
 * offered only by Faciloc's own adapters, because the bound of an integer search cannot be checked.
 */
public final class CheckedBackend implements LpBackend {
  private final LpBackend engine;

  /** Wraps a back end without touching it. */
  public CheckedBackend(LpBackend engine) {
    this.engine = engine;
  }

  @Override
  public String name() {
    return engine.name();
  }

  @Override
  public String description() {
    return engine.description();
  }

  @Override
  public Set<LpCapability> capabilities() {
    Set<LpCapability> offered = EnumSet.of(LpCapability.DUALS);
    offered.addAll(engine.capabilities());
    if (offered.contains(LpCapability.INTEGERS)) {
      try (LpModel probe = engine.newModel()) {
        if (!(probe instanceof SelfChecking)) {
          offered.remove(LpCapability.INTEGERS);
        }
      }
    }
    return offered;
  }

  @Override
  public boolean fits(long rows, long variables, long nonZeros) {
    return engine.fits(rows, variables, nonZeros);
  }

  @Override
  public LpModel newModel() {
    LpModel model = engine.newModel();
    return model instanceof SelfChecking ? model : CheckedModel.over(this, engine, model);
  }
}
