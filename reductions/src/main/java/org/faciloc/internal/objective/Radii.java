package org.faciloc.internal.objective;

import org.faciloc.internal.model.Network;

/** The radii at which the sites within reach of some clients change: their distances. */
final class Radii {
  private Radii() {}

  /** The least allowed distance beyond a radius; infinite if there is none. */
  static double above(Network network, int[] clients, double radius) {
    double least = Double.POSITIVE_INFINITY;
    for (int j : clients) {
      for (int i = 0; i < network.sites; i++) {
        double distance = network.distanceAtLeast(i, j) < least ? network.distance(i, j) : least;
        least = distance > radius && distance < least ? distance : least;
      }
    }
    return least <= network.problem.maxDistance().orElse(least) ? least : Double.POSITIVE_INFINITY;
  }

  /** The greatest distance within a radius, or 0. */
  static double atMost(Network network, int[] clients, double radius) {
    double greatest = 0;
    for (int j : clients) {
      for (int i = 0; i < network.sites; i++) {
        double distance = network.distanceAtLeast(i, j) <= radius ? network.distance(i, j) : 0;
        greatest = distance <= radius && distance > greatest ? distance : greatest;
      }
    }
    return greatest;
  }
}
