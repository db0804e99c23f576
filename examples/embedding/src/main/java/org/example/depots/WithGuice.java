package org.example.depots;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.commons.CommonsMathModule;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;

/** Places servers so that any one may fail, by the paper's LP rounding on an injected back end. */
public final class WithGuice extends AbstractModule {
  @Provides
  @Singleton
  Planner planner(LpBackend backend) {
    return new Planner(backend);
  }

  public static void main(String[] args) {
    Planner planner =
        Guice.createInjector(new CommonsMathModule(), new WithGuice()).getInstance(Planner.class);
    Problem problem =
        Problem.builder()
            .site(Site.of("near", 10).at(1, 0))
            .site(Site.of("spare", 10).at(2, 0))
            .site(Site.of("far", 10).at(90, 0))
            .client(Client.of("office", 5).at(0, 0))
            .failures(1)
            .build();

    Result result = planner.solve(problem, SolveOptions.defaults().withAlgorithm(Algorithm.PAPER));

    System.out.println("The office tries " + result.plan().ranking("office"));
    System.out.printf("Worst case %.0f%n", result.cost().total());
  }
}
