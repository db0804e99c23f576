package org.faciloc.internal.staged.branching;

import java.util.List;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.ServiceRelaxation;

/** The kernels for one strand of work on an instance. Strands share nothing that is written. */
final class Worker {
  final StagedInstance instance;
  final Run run;
  final SplittableRandom random;
  final ServiceRelaxation relaxation;
  final Rounder rounder;

  /** Work done for this worker by other kernels. */
  long borrowedWork;

  Worker(StagedInstance instance, double ceiling, Run run, SplittableRandom random) {
    this.instance = instance;
    this.run = run;
    this.random = random;
    relaxation = new ServiceRelaxation(instance, run.workers());
    rounder = Rounder.of(instance, ceiling, run, random);
  }

  static long work(List<Worker> workers) {
    return workers.stream().mapToLong(Worker::work).sum();
  }

  long work() {
    return relaxation.work() + rounder.work() + borrowedWork;
  }
}
