package org.example.depots;

import java.util.Map;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.solve.Result;

/** Chooses depots before knowing whether demand will surge. */
public final class WithConstructors {
  public static void main(String[] args) {
    Problem problem =
        Problem.builder()
            .site(Site.of("west", 100).at(0, 0).withCapacity(50))
            .site(Site.of("east", 120).at(10, 0).withCapacity(50))
            .client(Client.of("town", 30).at(1, 0))
            .client(Client.of("port", 5).at(9, 0))
            .scenario(Scenario.of("calm", 0.8, Map.of("town", 30, "port", 5)))
            .scenario(Scenario.of("boom", 0.2, Map.of("town", 40, "port", 45)).withInflation(2))
            .build();

    Result result = new Planner(new CommonsMathBackend()).solve(problem);

    System.out.println("Open now: " + result.plan().open());
    System.out.println("Add in a boom: " + result.plan().openedIn(1));
    System.out.printf("Cost %.0f, at least %.0f%n", result.cost().total(), result.lowerBound());
  }
}
