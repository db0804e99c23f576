package org.faciloc.internal.paper.chain;

import org.faciloc.internal.paper.guarantee.Ending;

/** A feasible plan, a valid bound, and the factor that holds if the algorithm was complete. */
record Answer<S>(S plan, double bound, double factor, Ending ending) {}
