package org.faciloc.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** Dijkstra's algorithm over an edge list. */
final class ShortestPaths {
  private final Map<String, Integer> nodes = new HashMap<>();
  private final int[] lastArc;
  private final int[] previousArc;
  private final int[] head;
  private final double[] length;

  private record Visit(int node, double distance) implements Comparable<Visit> {
    @Override
    public int compareTo(Visit other) {
      return Double.compare(distance, other.distance);
    }
  }

  ShortestPaths(List<RoadNetwork.Edge> edges) {
    int arcs = 2 * edges.size();
    lastArc = new int[arcs];
    previousArc = new int[arcs];
    head = new int[arcs];
    length = new double[arcs];
    Arrays.fill(lastArc, -1);
    int arc = 0;
    for (RoadNetwork.Edge edge : edges) {
      int from = nodes.computeIfAbsent(edge.from(), name -> nodes.size());
      int to = nodes.computeIfAbsent(edge.to(), name -> nodes.size());
      link(arc++, from, to, edge.length());
      link(arc++, to, from, edge.length());
    }
  }

  private void link(int arc, int from, int to, double distance) {
    head[arc] = to;
    length[arc] = distance;
    previousArc[arc] = lastArc[from];
    lastArc[from] = arc;
  }

  double[][] between(List<String> siteNodes, List<String> clientNodes) {
    int[] sources = siteNodes.stream().mapToInt(name -> node("site", name)).toArray();
    int[] targets = clientNodes.stream().mapToInt(name -> node("client", name)).toArray();
    double[][] rows = new double[sources.length][targets.length];
    for (int i = 0; i < sources.length; i++) {
      double[] distance = from(sources[i]);
      Arrays.setAll(rows[i], j -> distance[targets[j]]);
    }
    return rows;
  }

  private int node(String kind, String name) {
    Integer node = nodes.get(name);
    if (node == null) {
      throw new InvalidProblemException(
          "a " + kind + " stands at node \"" + name + "\", which no edge touches");
    }
    return node;
  }

  private double[] from(int source) {
    double[] distance = new double[nodes.size()];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    distance[source] = 0;
    PriorityQueue<Visit> queue = new PriorityQueue<>(List.of(new Visit(source, 0)));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      if (visit.distance > distance[visit.node]) {
        continue;
      }
      for (int arc = lastArc[visit.node]; arc >= 0; arc = previousArc[arc]) {
        double through = visit.distance + length[arc];
        if (through < distance[head[arc]]) {
          distance[head[arc]] = through;
          queue.add(new Visit(head[arc], through));
        }
      }
    }
    return distance;
  }
}
