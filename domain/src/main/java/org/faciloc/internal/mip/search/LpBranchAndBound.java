package org.faciloc.internal.mip.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.tree.TreeSearch;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.framework.tree.TreeSearch.Expansion;
import org.faciloc.internal.mip.formulation.Formulation;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.search.NodeSolver.Answer;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.lp.LpBackend;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;

/**
 * One search for every back end. Without integers it branches on the fractions of LPs. With them
 * the root is usually the only node, and it branches only where the engine's answer breaks a row by
 * less than the engine can see. A node is solved again when the model has grown, or when a plan has
 * shown that its costs were scaled too coarsely.
 */
public final class LpBranchAndBound {
  private static final int QUEUE_LIMIT = 200_000;

  /** After so many nodes in a row without an answer, the back end is given up. */
  private static final int MOST_SILENCES = 30;

  /** More than an engine's tolerance: limits on shares that are kept by this are truly kept. */
  private static final double MARGIN = 1e-6;

  /** A node is scaled afresh if its largest cost is this many times that of the best plan. */
  private static final double COARSE = 10;

  private final Network network;
  private final Formulation model;
  private final Program program;
  private final NodeSolver solver;
  private final Run run;
  private final Bounds bounds;
  private final DoubleConsumer proved;
  private int silences;

  /** A node's bound, and what remains of it: nothing, itself again, or its parts. */
  private record Step(double bound, List<Subproblem> next) {}

  /** Prepares a search that offers its plans to the bounds, and tells of the model's bound. */
  public LpBranchAndBound(
      Network network,
      Formulation model,
      LpBackend backend,
      Run run,
      Bounds bounds,
      DoubleConsumer proved) {
    this.proved = proved;
    this.network = network;
    this.model = model;
    this.program = model.program();
    this.solver = new NodeSolver(backend, run);
    this.run = run;
    this.bounds = bounds;
  }

  /** Searches to the end, or until the run must stop. */
  public void search() {
    TreeSearch<Subproblem> tree =
        new TreeSearch<>(
            (worker, node, bound) -> dive(node, bound),
            new Child<>(Subproblem.ROOT, 0),
            1,
            QUEUE_LIMIT);
    while (!tree.isFinished() && !bounds.isProved() && mayGoOn()) {
      tree.advance(bounds.cutoff(), run.workers());
      proved.accept(tree.bound());
    }
  }

  private boolean mayGoOn() {
    return silences < MOST_SILENCES && !run.mustStop();
  }

  /** Follows first children down to a leaf, which is where plans are, and leaves the others. */
  private Expansion<Subproblem> dive(Subproblem start, double known) {
    List<Child<Subproblem>> left = new ArrayList<>();
    Step step = visit(start, known);
    while (step.next().size() > 1 && mayGoOn()) {
      for (Subproblem sibling : step.next().subList(1, step.next().size())) {
        left.add(0, new Child<>(sibling, step.bound()));
      }
      step = visit(step.next().get(0), step.bound());
    }
    for (Subproblem node : step.next()) {
      left.add(0, new Child<>(node, step.bound()));
    }
    return new Expansion<>(
        left, step.next().isEmpty() ? step.bound() : Double.POSITIVE_INFINITY, () -> {});
  }

  private Step visit(Subproblem node, double known) {
    Box box = node.box(program);
    if (!box.narrow(2 * bounds.cost())) {
      return new Step(Double.POSITIVE_INFINITY, List.of());
    }
    Answer answer = solver.solve(program, box, 0);
    double bound = Math.max(known, answer.bound());
    double[] values = answer.values();
    Splits splits = new Splits(program, node, box);
    boolean silent = values == null && bound < Double.POSITIVE_INFINITY;
    silences = silent ? silences + 1 : 0;
    if (values == null) {
      return new Step(bound, silent ? splits.anywhere(box.lower) : List.of());
    }
    List<Subproblem> parts = splits.atFraction(values);
    double[] whole = rounded(values);
    boolean worthReading = parts.isEmpty() || solver.integers();
    boolean feasible = worthReading && (offer(whole) || offerWithMargin(box, whole));
    if (node.parent() == null) {
      proved.accept(bound);
    }
    if (bound >= bounds.cutoff()) {
      return new Step(bound, List.of());
    }
    if (!mayGoOn()
        || answer.largestCost() > COARSE * bounds.cost()
        || ((feasible || (worthReading && network.capacitated)) && model.extend(whole))) {
      return new Step(bound, List.of(node));
    }
    if (parts.isEmpty()) {
      parts = splits.atBrokenRow(whole, feasible ? MARGIN : 0);
    }
    return new Step(bound, parts.isEmpty() && !feasible ? splits.anywhere(whole) : parts);
  }

  private double[] rounded(double[] values) {
    double[] whole = values.clone();
    for (int v = 0; v < whole.length; v++) {
      whole[v] = program.isInteger(v) ? Math.rint(whole[v]) : whole[v];
    }
    return whole;
  }

  /** Returns whether the values make a feasible plan. */
  private boolean offer(double[] values) {
    Plan plan = model.plan(values);
    double cost;
    try {
      cost = Costing.of(network, plan).total();
    } catch (InfeasiblePlanException overTheLimit) {
      return false;
    }
    bounds.offer(cost, () -> plan);
    return true;
  }

  /** Shares out the demand again among the same sites, keeping clear of their limits. */
  private boolean offerWithMargin(Box box, double[] whole) {
    if (!network.split) {
      return false;
    }
    Box fixed = new Box(program);
    for (int v = 0; v < whole.length; v++) {
      boolean integer = program.isInteger(v);
      fixed.restrict(v, integer ? whole[v] : 0, integer ? whole[v] : box.upper[v]);
    }
    if (!fixed.narrow(Double.POSITIVE_INFINITY)) {
      return false;
    }
    for (double margin : new double[] {0, MARGIN / 100, MARGIN}) {
      double[] values = solver.solve(program, fixed, margin).values();
      if (values != null && offer(values)) {
        return true;
      }
    }
    return false;
  }
}
