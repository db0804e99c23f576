package org.faciloc.internal.anywhere;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.faciloc.internal.framework.collections.Shuffles;

/** The clients of one site, and the best points for it to serve them from. */
final class Catchment {
  /** Weiszfeld's steps end once they are this short, as a share of the mean trip. */
  private static final double SETTLED = 1e-7;

  private static final int HALVINGS = 30;

  /** A client that weighs so much, and must stay within this reach. */
  private record Member(Point at, double weight, double reach) {}

  private final Space space;
  private final List<Member> members = new ArrayList<>();

  Catchment(Space space) {
    this.space = space;
  }

  void add(Point at, double weight, double reach) {
    members.add(new Member(at, weight, reach));
  }

  /** A point with no more travel than the start has, after at most so many of Weiszfeld's steps. */
  Point median(Point start, int steps) {
    Point at = start;
    for (int k = 0; k < steps; k++) {
      Point step = step(at);
      if (step.equals(Point.ZERO)) {
        break;
      }
      at = space.project(at.plus(1, step));
    }
    if (at.equals(start)) {
      return start;
    }
    // The steps only creep towards an optimum that lies on a client.
    Point reached = at;
    Point nearest =
        Collections.min(members, Comparator.comparingDouble(member -> member.at.squareTo(reached)))
            .at;
    double travel = travel(reached);
    double onClient = travel(nearest);
    return Math.min(travel, onClient) >= travel(start)
        ? start
        : onClient <= travel ? nearest : reached;
  }

  /** Vardi and Zhang's form, which also holds on a client's own point. */
  private Point step(Point from) {
    Point pull = Point.ZERO;
    double stiffness = 0;
    double held = 0;
    double total = 0;
    for (Member member : members) {
      Point heading = space.heading(from, member.at);
      double distance = space.distance(from, member.at);
      double length = heading.length();
      total += member.weight;
      if (distance > 0 && length > 0) {
        pull = pull.plus(member.weight / length, heading);
        stiffness += member.weight / distance;
      } else {
        held += member.weight;
      }
    }
    double force = pull.length();
    return force - held > SETTLED * total ? pull.times((1 - held / force) / stiffness) : Point.ZERO;
  }

  private double travel(Point from) {
    double sum = 0;
    for (Member member : members) {
      sum += member.weight * space.distance(from, member.at);
    }
    return sum;
  }

  /**
   * The centre of the smallest circle around the clients, by Welzl's method; the start if there are
   * none.
   */
  Point centre(Point start, SplittableRandom random) {
    List<Point> points =
        Arrays.stream(Shuffles.of(members.size(), random))
            .mapToObj(k -> members.get(k).at)
            .toList();
    return points.isEmpty() ? start : enclose(points, List.of());
  }

  private Point enclose(List<Point> points, List<Point> rim) {
    Point onRim = rim.isEmpty() ? points.get(0) : rim.get(0);
    Point centre =
        rim.size() < 2
            ? onRim
            : rim.size() == 2
                ? space.between(onRim, rim.get(1), 0.5)
                : circumcentre(onRim, rim.get(1), rim.get(2));
    for (int k = 0; k < points.size() && rim.size() < 3; k++) {
      if (points.get(k).squareTo(centre) > (1 + 1e-9) * onRim.squareTo(centre)) {
        centre =
            enclose(
                points.subList(0, k),
                Stream.concat(rim.stream(), Stream.of(points.get(k))).toList());
        onRim = points.get(k);
      }
    }
    return centre;
  }

  private Point circumcentre(Point a, Point b, Point c) {
    Point u = b.minus(a);
    Point v = c.minus(a);
    Point normal = u.cross(v);
    Point offset =
        v.times(u.dot(u)).plus(-v.dot(v), u).cross(normal).times(0.5 / normal.dot(normal));
    // Points that are nearly in a line have no centre to speak of.
    return offset.length() < 1e6 * (u.length() + v.length())
        ? space.project(a.plus(1, offset))
        : space.between(a, b, 0.5);
  }

  /** As far from the start towards a goal as keeps every client within its reach. */
  Point towards(Point start, Point goal) {
    if (reachesAll(goal)) {
      return goal;
    }
    Point best = start;
    double share = 0;
    for (int k = 1; k <= HALVINGS; k++) {
      Point further = space.between(start, goal, share + Math.scalb(1.0, -k));
      if (reachesAll(further)) {
        best = further;
        share += Math.scalb(1.0, -k);
      }
    }
    return best;
  }

  private boolean reachesAll(Point from) {
    return members.stream()
        .allMatch(member -> space.distance(from, member.at) <= member.reach * (1 - 1e-10));
  }
}
