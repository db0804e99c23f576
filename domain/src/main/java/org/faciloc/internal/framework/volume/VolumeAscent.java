package org.faciloc.internal.framework.volume;

/**
 * The volume algorithm of Barahona and Anbil: subgradient ascent along a running average of the
 * violations. The same average of the relaxed solutions tends to a solution of the LP, which guides
 * rounding and branching.
 */
public final class VolumeAscent {
  private static final double LARGEST_STEP = 2;
  private static final double SMALLEST_STEP = 1e-5;
  private static final double SMALLEST_SHARE = 0.005;
  private static final int BLOCK = 16_384;

  /**
   * How boldly an ascent moves.
   *
   * @param step the first step, as a share of the way to the target
   * @param patience how many passes without a gain shorten the step
   * @param share the most weight that one pass gets in the averages, at first
   * @param floor the least weight, as a part of the most
   * @param review the number of passes after which both weights shrink
   */
  public record Pace(double step, int patience, double share, double floor, int review) {}

  private final Relaxation relaxation;
  private final double[] scale;
  private final double[] direction;
  private final double[] violation;
  private final Pace pace;

  // By block: the scaled products of the direction and the violation, with themselves and each
  // other.
  private final double[] directionNorms;
  private final double[] violationNorms;
  private final double[] products;

  /** The share of the last violation in the direction, still to be blended in by the next sweep. */
  private double pendingShare = 1;

  private double norm;
  private double[] best;
  private double[] trial;
  private double bound;
  private double step;
  private double shareLimit;
  private int misses;
  private int passes;

  /**
   * Evaluates the starting multipliers.
   *
   * @param step the first step, as a share of the way to the target; 0.1 suits a cold start
   * @param patience how many passes without a gain shorten the step; 20 is thorough, 3 is hasty
   */
  public VolumeAscent(Relaxation relaxation, double[] start, double step, int patience) {
    this(relaxation, start, new Pace(step, patience, 0.1, 0.1, 100));
  }

  /** Evaluates the starting multipliers. */
  public VolumeAscent(Relaxation relaxation, double[] start, Pace pace) {
    this.relaxation = relaxation;
    this.pace = pace;
    step = pace.step;
    shareLimit = pace.share;
    scale = relaxation.scale();
    best = start.clone();
    trial = new double[start.length];
    violation = new double[start.length];
    direction = new double[start.length];
    int blocks = (start.length + BLOCK - 1) / BLOCK;
    directionNorms = new double[blocks];
    violationNorms = new double[blocks];
    products = new double[blocks];
    relaxation.project(best);
    bound = relaxation.evaluate(best, violation);
    relaxation.blend(1);
    relaxation.workers().forEach(blocks, this::measure);
    norm = sum(violationNorms);
  }

  /** The best bound so far. */
  public double bound() {
    return bound;
  }

  /** The multipliers that give it. The array is reused: copy it to keep it. */
  public double[] multipliers() {
    return best;
  }

  /** The number of passes made. */
  public int passes() {
    return passes;
  }

  /** Whether the steps have become too short to matter. */
  public boolean hasConverged() {
    return step < SMALLEST_STEP || bound == Double.POSITIVE_INFINITY;
  }

  /** Makes one pass towards a finite target above the bound, such as the cost of a known plan. */
  public void pass(double target) {
    if (norm <= 0 || !(target > bound)) {
      step = 0;
      return;
    }
    double length = step * (target - bound) / norm;
    relaxation.workers().forEach(products.length, block -> move(block, length));
    relaxation.project(trial);
    double value = relaxation.evaluate(trial, violation);
    boolean stillRising = turn();
    if (value > bound) {
      bound = value;
      double[] previous = best;
      best = trial;
      trial = previous;
      misses = 0;
      step = stillRising ? Math.min(LARGEST_STEP, 1.1 * step) : step;
    } else if (++misses >= pace.patience) {
      misses = 0;
      step *= 0.66;
    }
    if (++passes % pace.review == 0) {
      shareLimit = Math.max(SMALLEST_SHARE, 0.7 * shareLimit);
    }
  }

  private void move(int block, double length) {
    double share = pendingShare;
    for (int k = block * BLOCK, end = Math.min(best.length, k + BLOCK); k < end; k++) {
      direction[k] += share * (violation[k] - direction[k]);
      trial[k] = best[k] + length * scale[k] * direction[k];
    }
  }

  private void measure(int block) {
    double directionNorm = 0;
    double violationNorm = 0;
    double product = 0;
    for (int k = block * BLOCK, end = Math.min(best.length, k + BLOCK); k < end; k++) {
      directionNorm += scale[k] * direction[k] * direction[k];
      violationNorm += scale[k] * violation[k] * violation[k];
      product += scale[k] * violation[k] * direction[k];
    }
    directionNorms[block] = directionNorm;
    violationNorms[block] = violationNorm;
    products[block] = product;
  }

  private static double sum(double[] parts) {
    double sum = 0;
    for (double part : parts) {
      sum += part;
    }
    return sum;
  }

  /** Weighs the new violation so as to shorten the direction; says whether the two agree. */
  private boolean turn() {
    relaxation.workers().forEach(products.length, this::measure);
    double directionNorm = sum(directionNorms);
    double violationNorm = sum(violationNorms);
    double product = sum(products);
    double spread = directionNorm + violationNorm - 2 * product;
    double shortest = spread > 0 ? (directionNorm - product) / spread : shareLimit;
    // A relaxed solution that breaks nothing is optimal, and needs no company.
    double share =
        violationNorm == 0 ? 1 : Math.min(shareLimit, Math.max(shareLimit * pace.floor, shortest));
    double kept = 1 - share;
    norm = kept * kept * directionNorm + 2 * kept * share * product + share * share * violationNorm;
    pendingShare = share;
    relaxation.blend(share);
    return product >= 0;
  }
}
