package org.faciloc.internal.anywhere;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.analysis.Solver;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.internal.model.costing.PlanArrays;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Location;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Progress;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.jspecify.annotations.Nullable;

/**
 * Places new sites at any point, after Brimberg and Drezner. An engine chooses among finitely many
 * points, the chosen ones move to better places, and those join the next choice. What an engine
 * proves holds only for its points, so the bound is 0, and finding no plan proves nothing.
 */
public final class ReformulationSearch {
  /** The search ends after this many rounds in a row with no gain worth having. */
  private static final int PATIENCE = 3;

  private static final double WORTHWHILE = 1e-5;
  private static final double SETTLED = 1e-9;
  private static final int MOST_MOVES = 30;

  /** Moving the sites gains more than the last percent of a choice among the first points would. */
  private static final double FIRST_GAP = 0.01;

  private static final double GAP = 0.001;

  /** A solve takes at most this share of the time that is left. */
  private static final double SHARE = 0.3;

  private record Costed(Plan plan, double cost) {}

  private final Problem problem;
  private final Solver solver;
  private final Run run;
  private final Candidates candidates;
  private final Demand demand;
  private final SplittableRandom random;
  private @Nullable Costed best;
  private Algorithm algorithm;
  private boolean cutShort;
  private String obstacle = "";

  private ReformulationSearch(Problem problem, Solver solver, Run run) {
    this.problem = problem;
    this.solver = solver;
    this.run = run;
    candidates = new Candidates(problem);
    demand = new Demand(problem);
    random = run.random(0);
    algorithm = run.options().algorithm();
  }

  /** Solves a problem with sites anywhere, on a solver for listed sites. */
  public static Result solve(Problem problem, SolveOptions options, Solver solver) {
    if (options.algorithm() == Algorithm.PAPER) {
      throw new InvalidProblemException(
          "the paper's algorithm chooses among listed sites; for sites anywhere use the algorithm auto");
    }
    try (Run run = new Run(options)) {
      return new ReformulationSearch(problem, solver, run).result();
    }
  }

  private Result result() {
    search();
    if (best == null) {
      throw noPlan();
    }
    Plan plan = candidates.finished(best.plan);
    Status status = cutShort && !run.wasCancelled() ? Status.TIME_LIMIT : run.ending();
    return new Result(
        plan,
        Costing.of(plan),
        0,
        status,
        new Guarantee.None("new sites may stand anywhere"),
        run.elapsed(),
        algorithm);
  }

  private NoPlanFoundException noPlan() {
    if (run.mustStop()) {
      return NoPlanFoundException.after(run.ending(), "");
    }
    return new NoPlanFoundException(
        "no plan was found at the points that were tried, though one may exist at others. At those points, "
            + obstacle);
  }

  private void search() {
    int idle = 0;
    do {
      double before = cost();
      choose(offer(idle), best == null ? FIRST_GAP : GAP)
          .map(this::settle)
          .ifPresent(this::relocate);
      idle = cost() < (1 - WORTHWHILE) * before ? 0 : idle + 1;
    } while ((idle < PATIENCE || (run.persists() && best != null))
        && cost() > 0
        && !run.mustStop());
  }

  private double cost() {
    return best == null ? Double.POSITIVE_INFINITY : best.cost;
  }

  /**
   * The best points so far, and fresh ones. Where a sample held no plan, every client's point is
   * tried.
   */
  private List<Location> offer(int idle) {
    Site terms = problem.anywhere().orElseThrow();
    List<Location> points =
        new ArrayList<>(best == null ? List.of() : candidates.points(best.plan));
    int wanted =
        best == null && idle > 0
            ? Integer.MAX_VALUE
            : 2 * Math.max(points.size(), problem.minSites());
    List<Location> own =
        demand.ownPoints(
            wanted,
            problem.failures(),
            problem.split() ? terms.capacity() : Double.POSITIVE_INFINITY,
            random);
    do {
      points.addAll(own);
    } while (points.size() < problem.minSites());
    List<Double> radii = new ArrayList<>();
    if (problem.objective() == Objective.FARTHEST && best != null) {
      radii.add(best.cost * (1 - Math.scalb(0.1, -random.nextInt(8))));
    } else {
      problem.maxDistance().ifPresent(radii::add);
    }
    problem.serviceLevel().ifPresent(level -> radii.add(level.distance()));
    for (double radius : radii) {
      Collections.nCopies(1 + problem.failures(), demand.crossings(radius, random))
          .forEach(points::addAll);
    }
    return points;
  }

  /** Lets an engine choose among the listed sites and these points. */
  private Optional<Costed> choose(List<Location> points, double gap) {
    SolveOptions asked = run.options();
    SolveOptions options =
        asked
            .withAlgorithm(asked.algorithm() == Algorithm.MIP ? Algorithm.MIP : Algorithm.AUTO)
            .withGap(Math.max(gap, asked.gap()))
            .withTimeLimit(Duration.ofNanos((long) (SHARE * run.remaining().toNanos())))
            .withCancellation(() -> run.mustStop() && run.wasCancelled())
            .withListener(progress -> {});
    try {
      Result result = solver.solve(candidates.at(points), null, options, false);
      cutShort |= result.status() == Status.TIME_LIMIT;
      algorithm = result.algorithm() == Algorithm.MIP ? Algorithm.MIP : algorithm;
      return Optional.of(noted(new Costed(result.plan(), result.cost().total())));
    } catch (InfeasibleProblemException | NoPlanFoundException e) {
      obstacle = String.valueOf(e.getMessage());
      return Optional.empty();
    }
  }

  private Costed noted(Costed found) {
    if (found.cost < cost()) {
      best = found;
      run.options().listener().accept(new Progress(run.elapsed(), found.cost, 0));
    }
    return found;
  }

  /** Moves the sites and assigns the clients again, in turn, for as long as that gains. */
  private Costed settle(Costed start) {
    Costed now = start;
    for (int k = 0; k < MOST_MOVES && candidates.opened(now.plan).length > 0; k++) {
      List<Location> points = Recentring.of(now.plan, candidates.opened(now.plan), random);
      double before = now.cost;
      now = keptIfNoWorse(now, candidates.moved(now.plan, points));
      if (run.mustStop()) {
        break;
      }
      double moved = now.cost;
      now = choose(points, GAP).filter(assigned -> assigned.cost < moved).orElse(now);
      if (now.cost >= (1 - SETTLED) * before) {
        break;
      }
    }
    return now;
  }

  /** A move that ties is kept, as it shortens the trips that the objective does not count. */
  @SuppressWarnings("ReferenceEquality")
  private Costed keptIfNoWorse(Costed now, Plan moved) {
    try {
      Costed after = new Costed(moved, Costing.of(moved).total());
      if (after.cost > now.cost) {
        return now;
      }
      best = now == best && after.cost == now.cost ? after : best;
      return noted(after);
    } catch (InfeasiblePlanException e) {
      return now;
    }
  }

  private void relocate(Costed from) {
    int[] opened = candidates.opened(from.plan);
    if (problem.objective() != Objective.COST || opened.length == 0 || run.mustStop()) {
      return;
    }
    List<Site> sites = from.plan.problem().sites();
    List<Point> open =
        IntStream.range(0, sites.size())
            .filter(i -> PlanArrays.isEverOpen(from.plan, i))
            .mapToObj(i -> Space.point(sites.get(i)))
            .toList();
    List<Point> proposed;
    // It leaves time to turn its points into a plan.
    Duration reserve = run.remaining().dividedBy(4);
    try (Run part = run.part(run.options(), () -> run.remaining().compareTo(reserve) < 0)) {
      proposed = new Alternation(demand, open, open.size() - opened.length).improve(part, random);
      cutShort |= part.wasCancelled();
    }
    choose(proposed.stream().map(demand.space::location).toList(), GAP).ifPresent(this::settle);
  }
}
