package org.faciloc.internal.paper.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.Smallest;
import org.faciloc.internal.framework.run.Run;

/**
 * A beam search for the failure sets that cost most under fractional openings. Sets grow a site at
 * a time, and a beam wide enough to drop none of them makes the search exact.
 */
final class FailureSearch {
  private final FractionalService service;
  private final int[] support;
  private final int sites;
  private final int depth;

  /** A set of failed sites and its service cost. */
  record Failure(BitSet sites, double cost) {
    boolean[] marks(int count) {
      boolean[] failed = new boolean[count];
      sites.stream().forEach(i -> failed[i] = true);
      return failed;
    }
  }

  FailureSearch(FaultTolerantProblem problem, FractionalService service, double[] y) {
    this.service = service;
    sites = problem.sites;
    support = IntStream.range(0, sites).filter(i -> y[i] > 0).toArray();
    depth = Math.min(problem.failures, support.length);
  }

  /** The narrowest beam that makes the search exact. */
  double exactWidth() {
    double sets = 1;
    double widest = 1;
    for (int size = 1; size < depth; size++) {
      sets = Math.rint(sets * (support.length - size + 1) / size);
      widest = Math.max(widest, sets);
    }
    return widest;
  }

  /** Up to {@code wanted} costly sets, the worst first; fewer or none if the run must stop. */
  List<Failure> worst(int width, int wanted, Run run) {
    double calm = depth > 0 ? 0 : service.cost(new boolean[sites], new double[sites]);
    List<Failure> beam = List.of(new Failure(new BitSet(), calm));
    for (int size = 1; size <= depth && !beam.isEmpty(); size++) {
      // Few children of each parent at the end: cuts that differ more close the gap sooner.
      int children = size < depth ? width : Math.max(2, wanted / beam.size());
      beam = grow(beam, children, size < depth ? width : wanted, run);
    }
    return beam;
  }

  private List<Failure> grow(List<Failure> parents, int children, int kept, Run run) {
    Map<BitSet, Failure> grown = new LinkedHashMap<>();
    for (int k = 0; k < parents.size() && !run.mustStop(); k++) {
      Failure parent = parents.get(k);
      double[] rise = new double[sites];
      double cost = service.cost(parent.marks(sites), rise);
      Smallest steepest = new Smallest(Math.min(children, sites));
      Arrays.stream(support)
          .filter(i -> !parent.sites().get(i))
          .forEach(i -> steepest.offer(i, -rise[i]));
      int found = steepest.sort();
      for (int c = 0; c < found; c++) {
        BitSet child = (BitSet) parent.sites().clone();
        child.set(steepest.items()[c]);
        grown.putIfAbsent(child, new Failure(child, cost + rise[steepest.items()[c]]));
      }
      if (grown.size() > 4L * kept) {
        List<Failure> best = dearest(grown, kept);
        grown.clear();
        best.forEach(failure -> grown.put(failure.sites(), failure));
      }
    }
    return dearest(grown, kept);
  }

  private static List<Failure> dearest(Map<BitSet, Failure> failures, int count) {
    List<Failure> sorted = new ArrayList<>(failures.values());
    sorted.sort(Comparator.comparingDouble(Failure::cost).reversed());
    return sorted.subList(0, Math.min(count, sorted.size()));
  }
}
