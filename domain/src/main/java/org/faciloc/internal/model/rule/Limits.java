package org.faciloc.internal.model.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The constraints of some rules, as the arrays that kernels read. Those that cannot bind are left
 * out.
 */
public final class Limits {
  /**
   * A budget, a least load or a service level may be missed by this share of it, as sums are
   * rounded.
   */
  public static final double SLACK = 1e-9;

  /**
   * A limit on how many of some sites are open.
   *
   * @param sites their positions
   * @param limit how many
   * @param upper whether that is the most at any moment; else the fewest, up front or in the last
   *     period
   */
  public record Count(int[] sites, int limit, boolean upper) {
    /** By how many sites a choice breaks the limit; 0 or less if it holds. */
    public int excess(IntPredicate isOpen) {
      int open = 0;
      for (int i : sites) {
        open += isOpen.test(i) ? 1 : 0;
      }
      return upper ? open - limit : limit - open;
    }
  }

  /** The fewest sites that are open. */
  public final int fewest;

  /** The most sites that are open; no more than there are. */
  public final int most;

  /** The counts over some of the sites. */
  public final List<Count> counts;

  /** Infinite if there is none. */
  public final double budget;

  /** By site. */
  public final int[] maxCopies;

  /** By site. */
  public final double[] minLoad;

  /** Whether any site has a least load. */
  public final boolean hasMinLoads;

  /** How far is near; infinite without a service level. */
  public final double nearDistance;

  /** The share of demand that is served from near; 0 without a service level. */
  public final double nearShare;

  private Limits(Limits all, int most, List<Count> counts) {
    this.most = most;
    this.counts = counts;
    fewest = 0;
    budget = Double.POSITIVE_INFINITY;
    maxCopies = all.maxCopies;
    minLoad = all.minLoad;
    hasMinLoads = all.hasMinLoads;
    nearDistance = all.nearDistance;
    nearShare = all.nearShare;
  }

  private Limits(Collector found) {
    fewest = found.fewest;
    most = found.most;
    counts = List.copyOf(found.counts);
    budget = found.budget;
    maxCopies = found.maxCopies;
    minLoad = found.minLoad;
    hasMinLoads = Arrays.stream(minLoad).anyMatch(least -> least > 0);
    nearDistance = found.nearDistance;
    nearShare = found.nearShare;
  }

  /** The limits that some rules put on so many sites. */
  public static Limits of(int sites, List<Rule> rules) {
    Collector collector = new Collector(sites);
    rules.forEach(rule -> rule.constrain(collector));
    return new Limits(collector);
  }

  /** The limits that still hold within a scenario: no lower ones on sites, and no budget. */
  public Limits withinScenario() {
    return new Limits(this, most, counts.stream().filter(Count::upper).toList());
  }

  /**
   * The same for the other sites, where these take up room under the limits and do nothing else.
   */
  public Limits withinScenario(IntPredicate idle) {
    List<Count> upper =
        counts.stream()
            .filter(Count::upper)
            .map(count -> new Count(count.sites(), -count.excess(idle), true))
            .toList();
    return new Limits(
        this,
        most == maxCopies.length
            ? most
            : most - (int) IntStream.range(0, maxCopies.length).filter(idle).count(),
        upper);
  }

  /** The limits that are left once the sites are settled. */
  public Limits onService() {
    return new Limits(this, maxCopies.length, List.of());
  }

  /** Whether there is a budget. */
  public boolean hasBudget() {
    return budget < Double.POSITIVE_INFINITY;
  }

  /** Whether anything but the most sites and their copies limits the choice among sites. */
  public boolean constrainsSites() {
    return fewest > 0 || !counts.isEmpty() || hasBudget();
  }

  /** Whether a least load or a service level may keep a client from its cheapest site. */
  public boolean constrainsService() {
    return hasMinLoads || nearShare > 0;
  }

  private static final class Collector implements Constraints {
    final List<Count> counts = new ArrayList<>();
    final int[] maxCopies;
    final double[] minLoad;
    int fewest;
    int most;
    double budget = Double.POSITIVE_INFINITY;
    double nearDistance = Double.POSITIVE_INFINITY;
    double nearShare;

    Collector(int sites) {
      most = sites;
      minLoad = new double[sites];
      maxCopies = new int[sites];
      Arrays.fill(maxCopies, Integer.MAX_VALUE);
    }

    @Override
    public void atMostOpen(int[] sites, int limit) {
      if (sites.length == minLoad.length) {
        most = Math.min(most, limit);
      } else if (limit < sites.length) {
        counts.add(new Count(sites, limit, true));
      }
    }

    @Override
    public void atLeastOpen(int[] sites, int limit) {
      if (sites.length == minLoad.length) {
        fewest = Math.max(fewest, limit);
      } else if (limit > 0) {
        counts.add(new Count(sites, limit, false));
      }
    }

    @Override
    public void atMostCopies(int site, int limit) {
      maxCopies[site] = Math.min(maxCopies[site], limit);
    }

    @Override
    public void atMostSpend(double limit) {
      budget = Math.min(budget, limit);
    }

    @Override
    public void atLeastLoad(int site, double least) {
      minLoad[site] = Math.max(minLoad[site], least);
    }

    @Override
    public void atLeastNear(double distance, double share) {
      if (nearShare > 0) {
        throw new IllegalStateException("the kernels price one service level");
      }
      nearDistance = distance;
      nearShare = share;
    }
  }
}
