package org.faciloc.problem;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** Shortest paths over undirected edges. A pair with no path between them is forbidden. */
public final class RoadNetwork implements Distances {
  private final List<Edge> edges;
  private final List<String> siteNodes;
  private final List<String> clientNodes;
  private final double[][] bySite;

  /**
   * A road that can be travelled both ways.
   *
   * @param from the node at one end
   * @param to the node at the other end
   * @param length 0 or more
   */
  public record Edge(String from, String to, double length) {
    /** Checks the length. */
    public Edge {
      requireNonNull(from, "from");
      requireNonNull(to, "to");
      if (!Checks.isAmount(length)) {
        throw Checks.notAnAmount(
            length, "length of the edge from \"" + from + "\" to \"" + to + "\"");
      }
    }
  }

  private RoadNetwork(List<Edge> edges, List<String> siteNodes, List<String> clientNodes) {
    this.edges = List.copyOf(edges);
    this.siteNodes = List.copyOf(siteNodes);
    this.clientNodes = List.copyOf(clientNodes);
    this.bySite = new ShortestPaths(this.edges).between(this.siteNodes, this.clientNodes);
  }

  /** Finds the shortest paths between the node of each site and the node of each client. */
  public static RoadNetwork of(List<Edge> edges, List<String> siteNodes, List<String> clientNodes) {
    return new RoadNetwork(edges, siteNodes, clientNodes);
  }

  /** The edges as given. */
  public List<Edge> edges() {
    return edges;
  }

  /** The node of each site. */
  public List<String> siteNodes() {
    return siteNodes;
  }

  /** The node of each client. */
  public List<String> clientNodes() {
    return clientNodes;
  }

  @Override
  public int siteCount() {
    return siteNodes.size();
  }

  @Override
  public int clientCount() {
    return clientNodes.size();
  }

  @Override
  public double between(int site, int client) {
    return bySite[site][client];
  }
}
