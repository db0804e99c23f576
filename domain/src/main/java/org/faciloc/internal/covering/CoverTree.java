package org.faciloc.internal.covering;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.framework.tree.TreeSearch;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.framework.tree.TreeSearch.Expansion;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.jspecify.annotations.Nullable;

/**
 * The bound on covers: a long ascent at the root, then branch and bound on sites. For one thread.
 */
final class CoverTree {
  private static final int ROOT_PASSES = 1500;
  private static final int NODE_PASSES = 120;

  /** After every so many passes, a node that will not reach the cutoff at its pace is split. */
  private static final int REVIEW = 30;

  private static final long QUEUE_BYTES = 128_000_000;

  /** The fixings of a branch, and its parent's multipliers by row of the whole instance. */
  private static final class Node {
    final byte[] fixings;
    final float[] multipliers;

    Node(byte[] fixings, float[] multipliers) {
      this.fixings = fixings;
      this.multipliers = multipliers;
    }
  }

  private final CoverInstance instance;
  private final Run run;
  private final CoverRelaxation root;
  private final VolumeAscent ascent;
  private @Nullable TreeSearch<Node> tree;
  private int[] found = {};
  private double cutoff;
  private long work;

  CoverTree(CoverInstance instance, Run run) {
    this.instance = instance;
    this.run = run;
    root = new CoverRelaxation(instance);
    ascent = new VolumeAscent(root, root.coldStart(), 0.1, 15);
  }

  /** No cover has a lower value. */
  double bound() {
    return tree == null ? instance.proved(ascent.bound()) : tree.bound();
  }

  /** Whether nothing is left to search. */
  boolean isFinished() {
    return tree != null && tree.isFinished();
  }

  /**
   * Searches for about so many steps; returns the best cover met below the cutoff, or that given.
   */
  int[] advance(int[] best, double firstCutoff, long steps) {
    found = best;
    cutoff = firstCutoff;
    long end = root.work + work + steps;
    while (root.work + work < end && !isFinished() && !run.mustStop()) {
      if (tree != null) {
        tree.advance(cutoff, Workers.SERIAL);
      } else if (bound() >= cutoff) {
        break;
      } else if (ascent.passes() < ROOT_PASSES && !ascent.hasConverged()) {
        ascent.pass(cutoff);
      } else {
        tree = plant();
      }
    }
    return found;
  }

  private TreeSearch<Node> plant() {
    float[] multipliers = new float[instance.rows];
    for (int j = 0; j < instance.rows; j++) {
      multipliers[j] = (float) Math.min(Float.MAX_VALUE, ascent.multipliers()[j]);
    }
    round(instance, root);
    Child<Node> all = new Child<>(new Node(new byte[instance.sites], multipliers), bound());
    int queueLimit = (int) (QUEUE_BYTES / (100 + instance.sites + 4L * instance.rows));
    return new TreeSearch<>((worker, node, bound) -> expand(node, bound), all, 1, queueLimit);
  }

  private Expansion<Node> expand(Node node, double known) {
    CoverInstance rest = instance.restricted(node.fixings);
    work += instance.pairs + 4 * rest.pairs + 50L * (instance.sites + instance.rows);
    if (rest.rows == 0 || rest.settled >= cutoff) {
      offer(rest.fixed);
      return Expansion.closed(rest.settled);
    }
    CoverRelaxation relaxation = new CoverRelaxation(rest);
    double[] multipliers = climb(rest, relaxation, node);
    double value = relaxation.evaluate(multipliers, new double[rest.rows]);
    work += relaxation.work;
    double bound = Math.max(known, rest.proved(value));
    if (bound < cutoff) {
      round(rest, relaxation);
    }
    if (bound >= cutoff) {
      return Expansion.closed(bound);
    }
    byte[] fixings = node.fixings.clone();
    double discarded = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rest.sites; i++) {
      double flipped = rest.proved(value + relaxation.priceOfFlipping(i));
      if (rest.rowsOf[i].length > 0 && flipped >= cutoff) {
        fixings[i] = relaxation.selects(i) ? CoverInstance.OPEN : CoverInstance.CLOSED;
        discarded = Math.min(discarded, flipped);
      }
    }
    float[] handedOn = new float[instance.rows];
    for (int j = 0; j < rest.rows; j++) {
      handedOn[rest.origin[j]] = (float) Math.min(Float.MAX_VALUE, multipliers[j]);
    }
    List<Child<Node>> children =
        split(rest, relaxation, fixings).stream()
            .map(part -> new Child<>(new Node(part, handedOn), bound))
            .toList();
    return new Expansion<>(children, discarded, () -> {});
  }

  private double[] climb(CoverInstance rest, CoverRelaxation relaxation, Node node) {
    double[] start = Arrays.stream(rest.origin).mapToDouble(j -> node.multipliers[j]).toArray();
    VolumeAscent climb = new VolumeAscent(relaxation, start, 0.3, 8);
    double before = climb.bound();
    while (climb.passes() < NODE_PASSES
        && !climb.hasConverged()
        && rest.proved(climb.bound()) < cutoff
        && !run.mustStop()) {
      climb.pass(cutoff + 0.5 * (cutoff - climb.bound()));
      if (climb.passes() % REVIEW == 0) {
        if (climb.passes() > REVIEW
            && rest.proved(climb.bound() + 3 * (climb.bound() - before)) < cutoff) {
          break;
        }
        before = climb.bound();
      }
    }
    return climb.multipliers();
  }

  /** Splits on the site that is most in doubt, counting what it earns. */
  private static List<byte[]> split(
      CoverInstance rest, CoverRelaxation relaxation, byte[] fixings) {
    int chosen = -1;
    double most = -1;
    for (int i = 0; i < rest.sites; i++) {
      double share = relaxation.average[i];
      double doubt = (1e-6 + share * (1.2 - share)) * relaxation.earnings(i);
      if (fixings[i] == CoverInstance.FREE && rest.rowsOf[i].length > 0 && doubt > most) {
        most = doubt;
        chosen = i;
      }
    }
    if (chosen < 0) {
      return List.of(fixings);
    }
    byte[] closed = fixings.clone();
    fixings[chosen] = CoverInstance.OPEN;
    closed[chosen] = CoverInstance.CLOSED;
    return List.of(fixings, closed);
  }

  private void round(CoverInstance rest, CoverRelaxation relaxation) {
    Cover cover = new Cover(rest);
    cover.completeGreedily(i -> 0.01 + relaxation.average[i]);
    work += cover.work;
    int[] before = rest.equals(instance) ? new int[0] : rest.fixed;
    offer(IntStream.concat(Arrays.stream(before), Arrays.stream(cover.sites())).toArray());
  }

  private void offer(int[] open) {
    double value = instance.valueOf(open);
    if (value < cutoff) {
      cutoff = value;
      found = open;
    }
  }
}
