package org.faciloc.internal.staged.lagrangian;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.jspecify.annotations.Nullable;

/**
 * A site with periods, and with copies, running costs or rules: when to buy how many copies, and
 * when to close? A dynamic program over the periods, on the copies held and the lowest unit cost so
 * far.
 *
 * <p>Where a site could use very many copies, one state stands for a range of them: it has the room
 * of the most and pays for the fewest, so the value stays a lower bound.
 */
final class ExpandingSite implements SiteSubproblem {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int MOST_LEVELS = 48;
  private static final int NOT_OPEN = -1;

  private final StagedInstance instance;
  private final StageSubproblem[][] stage;
  private final SidePrices side;
  private final double peakLoad;

  /**
   * A way through the periods up to one.
   *
   * @param layer whose unit cost the site serves at, or {@link #NOT_OPEN}
   * @param level the copies bought beyond those that the branch requires, in steps
   * @param held the copies whose room it has
   * @param bought the copies paid for in this period
   */
  private record Path(
      int period,
      int layer,
      int level,
      int held,
      int bought,
      double value,
      @Nullable Path before) {}

  ExpandingSite(StagedInstance instance, StageSubproblem[][] stage, SidePrices side) {
    this.instance = instance;
    this.stage = stage;
    this.side = side;
    peakLoad =
        Arrays.stream(instance.amount)
            .mapToDouble(stageAmounts -> Arrays.stream(stageAmounts).sum())
            .max()
            .orElse(0);
  }

  /** A site that has all the copies it could use buys another only for a lower unit cost. */
  @Override
  public void dropDominated(int i, Branch branch) {
    long held = instance.free[i];
    double unit = held > 0 ? instance.costs(0, 0).surcharge[i] : NEVER;
    for (int t = 0; t < instance.stages; t++) {
      int f = facility(t, i);
      double offered = instance.costs(t, 1 + t).surcharge[i];
      boolean closed = instance.network.mayClose(i) && t >= branch.most[i];
      long useful =
          Math.max(instance.network.copiesFor(i, peakLoad) - held, offered < unit ? 1 : 0);
      branch.most[f] =
          (int) Math.min(branch.most[f], closed ? 0 : Math.max(branch.least[f], useful));
      held += branch.least[f];
      unit = branch.least[f] > 0 ? Math.min(unit, offered) : unit;
    }
  }

  @Override
  public double closed(int i, Branch branch) {
    Path path = best(i, branch, false);
    return path == null ? NEVER : path.value + side.spendFactor * instance.closing[i];
  }

  @Override
  public double open(int i, Branch branch, double limit) {
    double hope =
        instance.free[i] > 0 ? Double.NEGATIVE_INFINITY : side.once[i] + withoutCapacity(i, branch);
    if (hope >= limit) {
      return hope;
    }
    Path path = best(i, branch, true);
    return path == null ? NEVER : path.value + side.once[i];
  }

  /** No more than the value of a new site that opens: one copy, endless room, and any unit cost. */
  private double withoutCapacity(int i, Branch branch) {
    double best = NEVER;
    double onward = 0;
    for (int t = instance.stages - 1; t >= 0; t--) {
      double earned = 0;
      for (StageSubproblem served : stage[t]) {
        earned = Math.max(earned, served.total(i));
      }
      onward += instance.running[i] + side.inStage[t][i] - earned;
      int f = facility(t, i);
      best =
          branch.most[f] > 0 ? Math.min(best, side.spendFactor * instance.price[f] + onward) : best;
    }
    return best;
  }

  @Override
  public void adopt(int i, Branch branch, boolean open, int[] copies) {
    Path path = best(i, branch, open);
    for (int t = 0; t < instance.stages; t++) {
      copies[facility(t, i)] = 0;
    }
    copies[i] = instance.network.mayClose(i) && path != null ? path.period + 1 : instance.free[i];
    for (; path != null && path.period >= 0; path = path.before) {
      copies[facility(path.period, i)] = path.bought;
      if (path.layer != NOT_OPEN) {
        stage[path.period][path.layer].use(i, path.held);
      }
    }
  }

  /** The best way to be open in the last period; or else to close, or never to open. */
  private @Nullable Path best(int i, Branch branch, boolean open) {
    boolean mayClose = instance.network.mayClose(i);
    int lastRequired = instance.stages - 1;
    while (lastRequired >= 0 && branch.least[facility(lastRequired, i)] == 0) {
      lastRequired--;
    }
    Path start = new Path(-1, instance.free[i] > 0 ? 0 : NOT_OPEN, 0, instance.free[i], 0, 0, null);
    if (!open && !mayClose) {
      return instance.free[i] == 0 && lastRequired < 0 ? start : null;
    }
    int earliest = open ? instance.stages : Math.max(branch.least[i], lastRequired + 1);
    int latest =
        Math.min(mayClose ? branch.most[i] : instance.stages, instance.stages - (open ? 0 : 1));
    Program program = new Program(i, branch);
    Collection<Path> paths = List.of(start);
    Path best = null;
    for (int periods = 0; periods <= latest && earliest <= latest; periods++) {
      paths = periods == 0 ? paths : program.extend(paths, periods - 1);
      for (Path path : paths) {
        if (periods >= earliest
            && path.layer != NOT_OPEN
            && (best == null || path.value < best.value)) {
          best = path;
        }
      }
    }
    return best;
  }

  private int facility(int t, int i) {
    return (1 + t) * instance.sites + i;
  }

  /** The states of one site. From the top level on it has room for all that is offered. */
  private final class Program {
    private final int i;
    private final Branch branch;
    private final boolean addsUp;
    private final int step;
    private final int top;
    private long required;

    Program(int i, Branch branch) {
      this.i = i;
      this.branch = branch;
      addsUp = instance.network.capacity[i] < NEVER;
      int useful = 0;
      for (int t = 0; t < instance.stages && addsUp; t++) {
        for (StageSubproblem served : stage[t]) {
          useful = Math.max(useful, served.copiesOfUse(i));
        }
      }
      useful = Math.min(useful, instance.limits.maxCopies[i]);
      step = Math.max(1, (useful + MOST_LEVELS - 1) / MOST_LEVELS);
      top = (useful + step - 1) / step;
      required = instance.free[i];
    }

    Collection<Path> extend(Collection<Path> paths, int t) {
      int f = facility(t, i);
      int least = branch.least[f];
      required += least;
      Map<Integer, Path> next = new LinkedHashMap<>();
      for (Path path : paths) {
        arrive(next, path, t, path.level, least);
        // One more copy within the level, or at the top, is bought for its unit cost.
        if (least == 0 && (step > 1 || path.level == top)) {
          arrive(next, path, t, path.level, 1);
        }
        for (int level = path.level + 1; level <= top; level++) {
          arrive(next, path, t, level, least + (level - path.level - 1L) * step + 1);
        }
      }
      next.replaceAll((state, path) -> served(path));
      return next.values();
    }

    private void arrive(Map<Integer, Path> next, Path from, int t, int level, long bought) {
      int f = facility(t, i);
      long fewestHeld = required + (level == 0 ? 0 : (level - 1L) * step + 1);
      if (bought > branch.most[f]
          || (addsUp && fewestHeld > instance.limits.maxCopies[i])
          || (addsUp && bought > 0 && fewestHeld == 0)) {
        return;
      }
      int layer = bought > 0 ? cheaper(from.layer, t) : from.layer;
      int held =
          addsUp ? (int) Math.min(instance.limits.maxCopies[i], required + (long) level * step) : 1;
      double value = from.value + side.spendFactor * instance.price[f] * bought;
      Path path = new Path(t, layer, level, held, (int) bought, value, from);
      next.merge(
          (layer + 1) * (top + 1) + level,
          path,
          (known, other) -> other.value < known.value ? other : known);
    }

    /** Of layers with one unit cost the earliest stands for all, which keeps the states few. */
    private int cheaper(int layer, int t) {
      double unit = instance.costs(t, 1 + t).surcharge[i];
      if (layer != NOT_OPEN && instance.costs(t, layer).surcharge[i] <= unit) {
        return layer;
      }
      int same = 0;
      while (instance.costs(t, same).surcharge[i] != unit) {
        same++;
      }
      return same;
    }

    private Path served(Path path) {
      if (path.layer == NOT_OPEN) {
        return path;
      }
      int t = path.period;
      double net =
          instance.running[i]
              + side.inStage[t][i]
              + stage[t][path.layer].best(i, path.held, 0, 0, 0, NEVER);
      return new Path(
          t, path.layer, path.level, path.held, path.bought, path.value + net, path.before);
    }
  }
}
