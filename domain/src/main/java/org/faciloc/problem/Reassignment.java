package org.faciloc.problem;

/**
 * Which clients may change site after a failure. It matters only where capacities, least loads or a
 * service level keep a client from its cheapest site.
 */
public enum Reassignment {
  /** Each client uses the first survivor in its ranking, so it stays while its site survives. */
  RANKED,
  /** The paper's: a plan may also list contingencies, which move any client. */
  FREE
}
