package org.faciloc.cli.write.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.faciloc.cli.write.report.Fixtures.ANALYST;
import static org.faciloc.cli.write.report.Fixtures.HOSTILE;
import static org.faciloc.cli.write.report.Fixtures.PLANNER;
import static org.faciloc.testing.RandomProblems.Feature.CAPACITIES;
import static org.faciloc.testing.RandomProblems.Feature.COMMITTED;
import static org.faciloc.testing.RandomProblems.Feature.EXISTING;
import static org.faciloc.testing.RandomProblems.Feature.OWN_DISTANCES;
import static org.faciloc.testing.RandomProblems.Feature.PENALTIES;
import static org.faciloc.testing.RandomProblems.Feature.UNIT_COSTS;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.faciloc.analysis.Forecast;
import org.faciloc.analysis.Parameter;
import org.faciloc.cli.Run;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.wording.Yardstick;
import org.faciloc.cli.write.file.Content;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.FailureCosting;
import org.faciloc.plan.Cost;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Client;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.Location;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Risk;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.ServiceLevel;
import org.faciloc.problem.Site;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.RandomProblems;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportInBrowserTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withGap(0.05);
  private static final int WIDE = 1200;

  @TempDir static Path folder;
  private static Chromium browser;

  @BeforeAll
  static void start() throws Exception {
    boolean required = "true".equals(System.getenv("CI"));
    assumeTrue(required || Chromium.find().isPresent(), "no chromium on the PATH");
    Path program = Chromium.find().orElseThrow(() -> new AssertionError("CI needs chromium"));
    browser = new Chromium(program, folder.resolve("profile"));
  }

  @AfterAll
  static void stop() throws Exception {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void thePageWasQuietAndOffline() throws Exception {
    browser.settle();
    assertThat(browser.complaints).isEmpty();
    assertThat(browser.requests).isEmpty();
  }

  @Test
  void pickingAScenarioShowsItsCostByPart() throws Exception {
    Problem problem =
        RandomProblems.of(1, 8, 25, CAPACITIES, UNIT_COSTS, PENALTIES, EXISTING, OWN_DISTANCES)
            .scenarios(5);
    Result result = PLANNER.solve(problem, OPTIONS);
    Cost cost = result.cost();
    open(Fixtures.report("scenarios", result), WIDE);
    assertLedger(cost.upFront(), cost.later());
    for (int t = 0; t < 5; t++) {
      pickStage(t);
      assertLedger(cost.upFront(), cost.stages().get(t));
    }
    double worst = cost.stages().stream().mapToDouble(Spend::total).max().orElseThrow();
    browser.click("[data-key=worst]");
    assertMoney("#cost-total", cost.upFront() + worst);
    assertMoney("#spread-worst", cost.upFront() + worst);
    assertMoney("#spread-mean", cost.total());
  }

  @Test
  void theLedgerOfCoverageFollowsTheFailures() throws Exception {
    Problem problem =
        RandomProblems.of(4, 8, 25).failures(1).toBuilder()
            .objective(Objective.COVERAGE)
            .maxSites(3)
            .maxDistance(35)
            .build();
    Result result = PLANNER.solve(problem);
    open(Fixtures.report("coverage", result), WIDE);
    Yardstick yardstick = new Yardstick(problem, Assumptions.NONE);
    assertThat(browser.text("#cost-total"))
        .isEqualTo(yardstick.figure(result.cost().stages().get(0).total()));
    browser.click("[data-key=worst]");
    assertThat(browser.text("#cost-total")).isEqualTo(yardstick.figure(result.cost().total()));
    assertThat(browser.text("#key-unserved")).isEqualTo("Not reached");
    assertThat(browser.run("document.body.innerText").asText()).doesNotContainIgnoringCase("cost");
  }

  @Test
  void theLedgerOfTheFewestSitesForAShareCountsTheDemandNearby() throws Exception {
    Problem problem =
        Problem.builder()
            .site(Site.of("A", 0).at(0, 0))
            .client(Client.of("near", 8).at(1, 0))
            .client(Client.of("far", 2).at(50, 0))
            .objective(Objective.SITES)
            .serviceLevel(new ServiceLevel(5, 0.75))
            .build();
    open(Fixtures.report("share", PLANNER.solve(problem)), WIDE);
    assertThat(browser.text("#cost-total")).isEqualTo("80%");
  }

  @Test
  void theLedgerOfTheLongestTripFollowsTheFailures() throws Exception {
    Problem problem =
        RandomProblems.of(4, 8, 25).failures(1).toBuilder()
            .objective(Objective.FARTHEST)
            .maxSites(3)
            .build();
    Result result = PLANNER.solve(problem);
    open(Fixtures.report("farthest", result), WIDE);
    browser.click("[data-key=worst]");
    assertThat(Double.parseDouble(browser.text("#cost-total")))
        .isCloseTo(result.cost().total(), withinPercentage(1));
  }

  @Test
  void thePercentileIsTheCheapestScenarioThatCoversItsChance() throws Exception {
    Problem base = RandomProblems.of(2, 5, 10).certain();
    Result result = PLANNER.solve(ANALYST.sample(base, Forecast.of(0.5), 40, OPTIONS), OPTIONS);
    open(Fixtures.report("sampled", result), WIDE);
    double[] sorted = result.cost().stages().stream().mapToDouble(Spend::total).sorted().toArray();
    assertMoney("#spread-p95", result.cost().upFront() + sorted[37]);
  }

  @Test
  void theTailIsMarkedAndSitesThatAreDownShow() throws Exception {
    Problem base = RandomProblems.of(2, 6, 15, EXISTING, PENALTIES).scenarios(6);
    List<Scenario> scenarios = new ArrayList<>(base.scenarios());
    scenarios.set(0, scenarios.get(0).withDown(List.of(base.sites().get(0).id())));
    Problem problem = base.toBuilder().scenarios(scenarios).risk(new Risk(0.5, 0.7)).build();
    Result result =
        PLANNER.evaluate(
            problem, FirstStage.ofSites(base.sites().stream().map(Site::id).toList()), OPTIONS);
    open(Fixtures.report("risk", result), WIDE);

    assertMoney("#spread-mean", result.cost().expected());
    assertMoney("#spread-tail", result.cost().tail());
    pickStage(0);
    assertThat(browser.text("tr.failed")).contains("Down");
  }

  @Test
  void clickingAPeriodsColumnShowsThatPeriod() throws Exception {
    Result result = PLANNER.solve(RandomProblems.of(3, 8, 25, UNIT_COSTS, EXISTING).periods(4));
    open(Fixtures.report("periods", result), WIDE);
    assertMoney("#cost-total", result.cost().total());
    for (int t = 0; t < 4; t++) {
      browser.click("[data-stage='" + t + "']");
      assertLedger(0, result.cost().stages().get(t));
    }
  }

  @Test
  void failingSitesGivesTheSolversCosts() throws Exception {
    for (Problem problem :
        List.of(
            RandomProblems.of(4, 6, 20, CAPACITIES, UNIT_COSTS, EXISTING).failures(2),
            RandomProblems.of(5, 6, 20, CAPACITIES, COMMITTED, PENALTIES).failures(2))) {
      Result result = PLANNER.solve(problem, OPTIONS);
      Plan plan = result.plan();
      open(Fixtures.report("failures", result), WIDE);
      int[] open = plan.open().keySet().stream().mapToInt(problem::siteIndex).toArray();
      boolean[] failed = new boolean[problem.sites().size()];
      for (int k = 0; k < open.length; k++) {
        if (k >= 2) {
          toggle(failed, open[k - 2], "site");
        }
        toggle(failed, open[k], "disc");
        assertLedger(
            result.cost().upFront(), FailureCosting.spend(Network.of(problem), plan, failed));
      }
      browser.click("[data-key=worst]");
      assertMoney("#cost-total", result.cost().total());
    }
  }

  @Test
  void aFailureWithAContingencyFollowsIt() throws Exception {
    Result result = LimitedPlans.contingent();
    open(Fixtures.report("contingent", result), WIDE);
    browser.click("[data-key=site-0]");
    assertMoney("#cost-total", result.cost().upFront() + 208);
    assertThat(browser.text("#ledger")).contains("contingency", "2 clients");
    browser.click("[data-key=worst]");
    assertMoney("#cost-total", result.cost().total());
  }

  @Test
  void withoutCoordinatesTheRestStandsAndSitesFailFromTheTable() throws Exception {
    Problem problem =
        Problem.builder()
            .sites(List.of(Site.of("a", 1), Site.of("b", 1)))
            .clients(List.of(Client.of("x", 2), Client.of("y", 3)))
            .distances(DistanceMatrix.of(new double[][] {{1, 10}, {20, 1}}))
            .build();
    open(Fixtures.report("matrix", PLANNER.solve(problem)), WIDE);
    assertThat(browser.run("document.getElementById('figure').hidden").asBoolean()).isTrue();
    assertThat(browser.text("#critical .bars")).isEqualTo("a+38b+27");
    assertMoney("#cost-total", 7);
    browser.click("[data-key=site-0]");
    assertMoney("#cost-total", 45);
    assertThat(browser.text("[data-site='1'] .load")).isEqualTo("5");
    assertThat(browser.text("#reach dl")).isEqualTo("Average8.6Half within190% within20Furthest20");
    browser.click("[data-key=site-1]");
    assertThat(browser.text("#ledger")).contains("Demand of 5 has no site left");
  }

  @Test
  void everyComparedPlanCanBeShown() throws Exception {
    Problem problem = RandomProblems.of(6, 7, 20).failures(2);
    var frontier = ANALYST.frontier(problem, OPTIONS);
    open(Fixtures.report("frontier", frontier), WIDE);
    for (int k = 0; k <= 2; k++) {
      browser.click("[data-key=plan-" + (2 - k) + "]");
      assertMoney("#cost-total", frontier.points().get(k).normalCost());
    }
    var comparison = ANALYST.compareScenarios(RandomProblems.of(7, 7, 20).scenarios(4), OPTIONS);
    open(Fixtures.report("scenarios", comparison), WIDE);
    browser.click("[data-key=plan-1]");
    assertMoney("#cost-total", comparison.meanValuePlan().orElseThrow().cost().total());
  }

  @Test
  void hostileNamesStayText() throws Exception {
    Problem failures = Fixtures.hostile().failures(1).build();
    FirstStage two = FirstStage.ofSites(HOSTILE.subList(0, 2));
    for (Content report :
        List.of(
            Fixtures.report(HOSTILE.get(0), ANALYST.evaluate(failures, two, OPTIONS)),
            Fixtures.report(HOSTILE.get(2), PLANNER.solve(Fixtures.hostileScenarios())))) {
      open(report, WIDE);
      browser.hover("[data-key=disc-1]");
      assertThat(browser.text(".leaflet-tooltip b")).isEqualTo(HOSTILE.get(1));
      browser.click("[data-key=worst]");
      assertThat(browser.text("#sites")).contains(HOSTILE.subList(0, 2));
      assertThat(browser.run("document.querySelectorAll('img, script').length").asInt())
          .isEqualTo(4);
      assertThat(browser.run("'hacked' in window").asBoolean()).isFalse();
    }
    assertThat(browser.text("#stage")).contains(HOSTILE);
    assertThat(browser.text(".chosen")).contains(HOSTILE);
    assertThat(browser.text("title")).endsWith(HOSTILE.get(2));
  }

  @Test
  void streetTilesAreOfferedOnlyWhereTheyWork() throws Exception {
    Content report = Fixtures.report("streets", PLANNER.solve(Fixtures.hostile().build()));
    open(report, WIDE);
    assertThat(browser.run("document.getElementById('streets-label').hidden").asBoolean()).isTrue();

    browser.openServed(Fixtures.write(report, folder), WIDE);
    assertThat(browser.requests).isEmpty();
    browser.tileStatus = 403;
    browser.click("#streets");
    waitUntil("document.getElementById('map-note').textContent");
    assertThat(browser.run("document.images.length").asInt()).isZero();

    browser.tileStatus = 200;
    browser.click("#streets");
    waitUntil("document.querySelector('.leaflet-tile-loaded')");
    assertThat(browser.requests).allMatch(url -> url.startsWith("https://tile.openstreetmap.org/"));
    assertThat(browser.text(".leaflet-control-attribution")).contains("OpenStreetMap");
    browser.open(Fixtures.write(report, folder), WIDE);
  }

  @Test
  void closingsAndSharesAreDrawnAndCosted() throws Exception {
    for (Result result : LimitedPlans.all()) {
      open(Fixtures.report("limits", result), WIDE);
      assertMoney("#cost-total", result.cost().total());
      assertMoney("#cost-closing", 5);
      assertThat(browser.text(".disc.closed")).isEqualTo("Old");
      if (!result.plan().problem().stages().isEmpty()) {
        pickStage(1);
      }
      assertMoney("#cost-travel", 44);
      assertThat(browser.run("document.getElementById('key-shared').hidden").asBoolean()).isFalse();
      assertThat(browser.text("#reach dl")).startsWith("Average2.2");
      assertThat(browser.text("#sites")).contains("Closed").doesNotContain("NaN");
    }
    open(Fixtures.report("limits", LimitedPlans.certain()), WIDE);
    browser.click("[data-key=disc-1]");
    assertThat(browser.text("#ledger"))
        .contains("breaks a hard capacity", "Demand of 10 does not fit");
  }

  @Test
  void aTownHasAScaleAndItsOwnAreasButNoCoarseCoast() throws Exception {
    for (String coordinates : List.of("geographic", "plane")) {
      Path wards =
          Files.writeString(
              folder.resolve("wards.csv"),
              """
    name;demand;WKT
    Harbour;5;POLYGON((10.70 59.90, 10.74 59.90, 10.74 59.92, 10.70 59.90))
    Hill;1;POLYGON((10.70 59.90, 10.70 59.92, 10.74 59.92, 10.70 59.90))
    """);
      Path page = folder.resolve(coordinates + ".html");
      Run.of("solve", wards, "--coordinates", coordinates, "--max-sites", 1, "--report", page)
          .result();
      browser.open(page, WIDE);

      assertThat(browser.text(".leaflet-control-scale-line"))
          .matches(coordinates.equals("plane") ? "0.00\\d " : "\\d00 m");
      assertThat(
              browser.run("document.querySelectorAll('.leaflet-areas-pane canvas').length").asInt())
          .isOne();
      assertThat(browser.run("document.getElementById('map').className").asText())
          .doesNotContain("earth");
    }
  }

  private static void waitUntil(String condition) throws Exception {
    browser.run("new Promise(done => setInterval(() => (%s) && done(), 20))".formatted(condition));
  }

  @Test
  void itFitsANarrowScreenAndPrints() throws Exception {
    open(
        Fixtures.report(
            "x".repeat(200), ANALYST.compareScenarios(Fixtures.hostileScenarios(), OPTIONS)),
        360);
    assertThat(browser.run("document.documentElement.scrollWidth").asInt())
        .isLessThanOrEqualTo(360);
    byte[] pdf = browser.call("Page.printToPDF", Map.of()).get("data").binaryValue();
    assertThat(new String(pdf, StandardCharsets.ISO_8859_1).contains("/Subtype /Image"))
        .as("the map is printed as pixels")
        .isTrue();
  }

  @Test
  void aCurvesLabelsStayLegibleAndApartOnAPhone() throws Exception {
    Problem problem = RandomProblems.of(1, 8, 25).scenarios(1);
    List<Integer> budgets = List.of(100_000, 400_000, 800_000);
    open(Fixtures.report("curve", ANALYST.sweep(problem, Parameter.BUDGET, budgets, OPTIONS)), 380);
    String check =
        """
        [...document.querySelectorAll('.trade-off text')].map(e => e.getBoundingClientRect())
          .filter(a => a.width > 0).map((a, k, all) => a.height >= 12 && a.left >= 0 && a.right <= 380
            && all.every(b => a == b || a.right <= b.left || b.right <= a.left
              || a.bottom <= b.top || b.bottom <= a.top))
        """;
    assertThat(browser.run(check)).hasSizeGreaterThan(4).allMatch(label -> label.asBoolean());
    browser.click("[data-pick='2']");
    assertThat(browser.text(".point.shown")).contains("800,000");
  }

  @Test
  void oddMapsStillOpen() throws Exception {
    Location fiji = new Location.Geographic(-17, 178);
    Location samoa = new Location.Geographic(-14, -172);
    Problem.Builder one = Problem.builder().site(Site.of("s", 1).at(fiji));
    Problem base = one.client(Client.of("c", 0).at(fiji)).build();
    for (Problem problem :
        List.of(
            base,
            base.toBuilder().client(Client.of("far", 1).at(samoa).withPenalty(0)).build(),
            base.toBuilder()
                .client(Client.of("nowhere", 1))
                .distances(DistanceMatrix.of(new double[][] {{1, 2}}))
                .build())) {
      Result result = PLANNER.solve(problem);
      open(Fixtures.report("odd", result), WIDE);
      assertMoney("#cost-total", result.cost().total());
      assertThat(browser.run("document.body.innerText").asText())
          .doesNotContain("NaN", "undefined", "Infinity");
    }
    assertThat(browser.text("#map-note")).contains("not drawn: 1");
  }

  private static void open(Content report, int width) throws Exception {
    assertThat(browser.complaints).isEmpty();
    assertThat(browser.requests).isEmpty();
    browser.open(Fixtures.write(report, folder), width);
    assertThat(browser.run("document.body.dataset.ready").asText())
        .as("ready, with %s", browser.complaints)
        .isEqualTo("true");
  }

  private static void pickStage(int t) throws Exception {
    browser.run(
        "(list => { list.value = %d; list.dispatchEvent(new Event('change')); })".formatted(t)
            + "(document.getElementById('stage'))");
  }

  private static void toggle(boolean[] failed, int site, String control) throws Exception {
    failed[site] = !failed[site];
    browser.click("[data-key=" + control + "-" + site + "]");
  }

  private static void assertLedger(double upFront, Spend spend) throws Exception {
    assertMoney("#cost-total", upFront + spend.total());
    assertMoney("#cost-upFront", upFront);
    assertMoney("#cost-opening", spend.opening());
    assertMoney("#cost-travel", spend.travel());
    assertMoney("#cost-handling", spend.handling());
    assertMoney("#cost-penalty", spend.penalty());
  }

  /** A part that costs nothing has no row. */
  private static void assertMoney(String selector, double expected) throws Exception {
    double shown = Double.parseDouble("0" + browser.text(selector).replace(",", ""));
    assertThat(shown).as(selector).isCloseTo(expected, within(0.00501));
  }
}
