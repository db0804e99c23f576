package org.faciloc.cli.wiring.backends;

import java.util.Set;
import java.util.function.Supplier;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpCapability;
import org.faciloc.lp.LpModel;
import org.jspecify.annotations.Nullable;

/** Puts off choosing a back end until any of its methods is called. */
final class LazyBackend implements LpBackend {
  private final Supplier<LpBackend> choice;
  private @Nullable LpBackend chosen;

  LazyBackend(Supplier<LpBackend> choice) {
    this.choice = choice;
  }

  private synchronized LpBackend chosen() {
    if (chosen == null) {
      chosen = choice.get();
    }
    return chosen;
  }

  @Override
  public String name() {
    return chosen().name();
  }

  @Override
  public String description() {
    return chosen().description();
  }

  @Override
  public Set<LpCapability> capabilities() {
    return chosen().capabilities();
  }

  @Override
  public boolean fits(long rows, long variables, long nonZeros) {
    return chosen().fits(rows, variables, nonZeros);
  }

  @Override
  public LpModel newModel() {
    return chosen().newModel();
  }
}
