package org.faciloc.planner;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.problem.Client;
import org.faciloc.problem.DistanceRounding;
import org.faciloc.problem.Group;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Period;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Risk;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.ServiceLevel;
import org.faciloc.problem.Site;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the manual's table "What combines" to the code, by solving a tiny problem for each cell.
 */
class WhatCombinesTest {
  private static final Planner PLANNER = new Planner(new OrToolsBackend());
  private static final Pattern NAME = Pattern.compile("`(\\w+)`");
  private static final Map<String, Integer> LOW = Map.of("x", 4, "y", 3, "z", 2);
  private static final Map<String, Integer> HIGH = Map.of("x", 5, "y", 6, "z", 4);

  /** What each name in the table's margins does to a request. */
  private static final Map<String, Consumer<Request>> FEATURES =
      Map.ofEntries(
          entry("scenarios", r -> r.problem.scenarios(scenarios(r.down))),
          entry("periods", r -> r.problem.period(Period.of("1", LOW)).period(Period.of("2", HIGH))),
          entry("failures", r -> r.problem.failures(1)),
          entry(
              "failureProbability",
              r -> r.sites(site -> site.withFailureProbability(0.1)).penalty = 50),
          entry("existing", r -> r.firstSite(site -> site.withExisting(true))),
          entry("penalty", r -> r.penalty = 50),
          entry("maxDistance", r -> r.problem.maxDistance(8)),
          entry("roundDistances", r -> r.problem.roundDistances(DistanceRounding.DOWN)),
          entry("maxSites", r -> r.problem.maxSites(2)),
          entry("minSites", r -> r.problem.minSites(2)),
          entry("groups", r -> r.problem.group(Group.of("west", List.of("a", "b")).atMost(1))),
          entry("budget", r -> r.problem.budget(45)),
          entry("runningCost", r -> r.sites(site -> site.withRunningCost(2))),
          entry(
              "closingCost", r -> r.firstSite(site -> site.withExisting(true).withClosingCost(1))),
          entry("capacity", r -> r.sites(site -> site.withCapacity(10))),
          entry("maxCopies", r -> r.sites(site -> site.withCapacity(10).withMaxCopies(1))),
          entry("split", r -> r.problem.split(true)),
          entry("minLoad", r -> r.sites(site -> site.withMinLoad(2))),
          entry("serviceLevel", r -> r.problem.serviceLevel(new ServiceLevel(3, 0.5))),
          entry("down", r -> r.down = List.of("a")),
          entry("risk", r -> r.problem.risk(new Risk(0.5, 0.5))),
          entry(
              "coverage", r -> r.problem.objective(Objective.COVERAGE).maxSites(2).maxDistance(8)),
          entry("sites", r -> r.problem.objective(Objective.SITES).maxDistance(8)),
          entry("farthest", r -> r.problem.objective(Objective.FARTHEST).maxSites(2)),
          entry("anywhere", r -> r.problem.anywhere(Site.of("new", 9))),
          entry("mip", r -> r.algorithm = Algorithm.MIP),
          entry("paper", r -> r.algorithm = Algorithm.PAPER));

  private static final class Request {
    final Problem.Builder problem = Problem.builder();
    final List<Site> sites =
        new ArrayList<>(
            List.of(
                Site.of("a", 10).at(0, 0), Site.of("b", 12).at(4, 1), Site.of("c", 11).at(9, 0)));
    List<String> down = List.of();
    double penalty = Double.POSITIVE_INFINITY;
    Algorithm algorithm = Algorithm.AUTO;

    Request sites(UnaryOperator<Site> change) {
      sites.replaceAll(change);
      return this;
    }

    void firstSite(UnaryOperator<Site> change) {
      sites.set(0, change.apply(sites.get(0)));
    }

    Problem build() {
      List<Client> clients =
          Stream.of(
                  Client.of("x", 4).at(2, 1),
                  Client.of("y", 3).at(5, 2),
                  Client.of("z", 2).at(7, 1))
              .map(client -> Double.isFinite(penalty) ? client.withPenalty(penalty) : client)
              .toList();
      return problem.sites(sites).clients(clients).build();
    }
  }

  private static List<Scenario> scenarios(List<String> down) {
    return List.of(Scenario.of("low", 0.5, LOW), Scenario.of("high", 0.5, HIGH).withDown(down));
  }

  /** The table's rows, the header first. */
  private static List<List<String>> table() throws IOException {
    return Files.readAllLines(Path.of("../docs/models.md")).stream()
        .dropWhile(line -> !line.equals("## What combines"))
        .dropWhile(line -> !line.startsWith("|"))
        .takeWhile(line -> line.startsWith("|"))
        .filter(line -> !line.contains("---"))
        .map(line -> Arrays.stream(line.substring(1).split("\\|")).map(String::strip).toList())
        .toList();
  }

  /** In a margin, commas part alternatives, and the names within one hold together. */
  private static List<List<String>> alternatives(String margin) {
    return Arrays.stream(margin.split(","))
        .map(part -> NAME.matcher(part).results().map(name -> name.group(1)).toList())
        .toList();
  }

  static List<Arguments> cells() throws IOException {
    List<List<String>> table = table();
    List<Arguments> cells = new ArrayList<>();
    for (List<String> row : table.subList(1, table.size())) {
      for (int column = 1; column < table.get(0).size(); column++) {
        String cell = row.get(column);
        for (List<String> left : alternatives(row.get(0))) {
          for (List<String> top : alternatives(table.get(0).get(column))) {
            if (!cell.isEmpty()) {
              cells.add(Arguments.of(Stream.concat(left.stream(), top.stream()).toList(), cell));
            }
          }
        }
      }
    }
    return cells;
  }

  @ParameterizedTest
  @MethodSource("cells")
  void aCellSaysWhatHappens(List<String> names, String cell) {
    String ranked = outcome(names, Reassignment.RANKED);

    boolean needsFree = ranked.equals("no") && !outcome(names, Reassignment.FREE).equals("no");

    assertThat(needsFree ? "free" : ranked).as("%s", names).isEqualTo(cell);
  }

  @Test
  void theTableNamesEveryFeature() throws IOException {
    List<String> names =
        NAME.matcher(table().toString()).results().map(name -> name.group(1)).toList();

    assertThat(names).hasSameElementsAs(FEATURES.keySet());
  }

  private static String outcome(List<String> names, Reassignment reassignment) {
    Request request = new Request();
    names.forEach(name -> FEATURES.get(name).accept(request));
    request.problem.reassignment(reassignment);
    SolveOptions options =
        SolveOptions.defaults().withAlgorithm(request.algorithm).withGap(0.5).withThreads(1);
    try {
      return PLANNER.solve(request.build(), options).algorithm() == request.algorithm
          ? "yes"
          : "MIP";
    } catch (InvalidProblemException e) {
      return "no";
    }
  }
}
