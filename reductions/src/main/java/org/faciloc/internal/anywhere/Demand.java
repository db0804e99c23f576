package org.faciloc.internal.anywhere;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.Shuffles;
import org.faciloc.problem.Client;
import org.faciloc.problem.Location;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Stage;

/**
 * Where a problem's demand lies, over all its stages, and the candidate points that this suggests.
 */
final class Demand {
  /** About this many points of each kind are offered to one solve. */
  private static final int SAMPLE = 1000;

  private static final int TRIES_PER_PAIR = 200;

  final Space space;

  /** The clients that have demand; all of them if none has. */
  final Point[] points;

  final double[] weight;

  /** The distance beyond which a client's penalty is cheaper than the trip. */
  final double[] giveUp;

  private final List<Client> clients = new ArrayList<>();

  Demand(Problem problem) {
    space = Space.of(problem);
    double[] total = new double[problem.clients().size()];
    for (int t = 0; t < Math.max(1, problem.stages().size()); t++) {
      double[] units = weights(problem, t);
      Arrays.setAll(total, j -> total[j] + units[j]);
    }
    boolean any = Arrays.stream(total).anyMatch(units -> units > 0);
    int[] active = IntStream.range(0, total.length).filter(j -> total[j] > 0 || !any).toArray();
    Arrays.stream(active).forEach(j -> clients.add(problem.clients().get(j)));
    points = clients.stream().map(Space::point).toArray(Point[]::new);
    weight = Arrays.stream(active).mapToDouble(j -> total[j]).toArray();
    giveUp =
        clients.stream()
            .mapToDouble(
                client ->
                    problem.costPerDistance() > 0
                        ? client.penalty() / problem.costPerDistance()
                        : Double.POSITIVE_INFINITY)
            .toArray();
  }

  /** By client, its demand in a stage times the stage's probability. */
  static double[] weights(Problem problem, int t) {
    if (problem.stages().isEmpty()) {
      return problem.clients().stream().mapToDouble(Client::demand).toArray();
    }
    Stage stage = problem.stages().get(t);
    double chance = stage instanceof Scenario scenario ? scenario.probability() : 1;
    double[] weights = new double[problem.clients().size()];
    stage.demand().forEach((id, units) -> weights[problem.clientIndex(id)] = chance * units);
    return weights;
  }

  /** A position, drawn in proportion to the terms of a running total. */
  static int draw(double[] total, SplittableRandom random) {
    int found = Arrays.binarySearch(total, random.nextDouble() * total[total.length - 1]);
    return Math.min(total.length - 1, found < 0 ? -found - 1 : found);
  }

  /**
   * The points of a sample of the clients. Each is repeated as often as its client could need a
   * site of its own: for backups, or to share its demand.
   */
  List<Location> ownPoints(int wanted, int backups, double perSite, SplittableRandom random) {
    List<Location> sample = new ArrayList<>();
    for (int j :
        Arrays.stream(Shuffles.of(points.length, random))
            .limit(Math.max(SAMPLE, wanted))
            .sorted()
            .toArray()) {
      int sites = (int) Math.max(1, Math.min(SAMPLE, Math.ceil(weight[j] / perSite)));
      sample.addAll(
          Collections.nCopies(sites + backups, requireNonNull(clients.get(j).location())));
    }
    return sample;
  }

  /**
   * Points that just reach two clients. With the clients' own, all of them would hold a best cover
   * at this radius (Church, 1984); where there are many, this is a sample.
   */
  List<Location> crossings(double radius, SplittableRandom random) {
    List<Point> found = new ArrayList<>();
    long pairs = (long) points.length * points.length;
    boolean all = pairs <= 2 * SAMPLE;
    for (int k = 0;
        all ? k < pairs : k < SAMPLE * TRIES_PER_PAIR && found.size() < 2 * SAMPLE;
        k++) {
      int a = all ? k / points.length : random.nextInt(points.length);
      int b = all ? k % points.length : random.nextInt(points.length);
      if (a < b) {
        found.addAll(space.crossings(points[a], points[b], radius * (1 - 1e-8)));
        found.addAll(
            space.distance(points[a], points[b]) == 2 * radius
                ? List.of(space.between(points[a], points[b], 0.5))
                : List.of());
      }
    }
    return found.stream().distinct().map(space::location).toList();
  }
}
