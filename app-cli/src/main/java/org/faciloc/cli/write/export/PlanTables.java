package org.faciloc.cli.write.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.cli.flow.Flows;
import org.faciloc.cli.flow.SiteSummary;
import org.faciloc.cli.flow.SiteUse;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.ChanceCosting;
import org.faciloc.plan.Contingency;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Client;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Place;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The rows and columns of the exported tables. */
final class PlanTables {
  private record Opening(int stage, SiteUse use) {}

  private record Journey(int stage, int client, int site, double share) {
    boolean served() {
      return site != Plan.UNSERVED;
    }
  }

  private record Move(List<Integer> failed, Journey journey) {}

  private final Flows flows;
  private final Plan plan;
  private final Problem problem;
  private final Network network;

  PlanTables(Flows flows) {
    this.flows = flows;
    plan = flows.plan();
    problem = plan.problem();
    network = flows.network();
  }

  /** A row for each site that is ever open, and then for each that closes at once. */
  ExportTable<?> sites() {
    List<SiteSummary> rows = new ArrayList<>(flows.summaries());
    flows.closings().stream()
        .filter(closing -> closing.stage() == 0)
        .forEach(closing -> rows.add(new SiteSummary(closing.site(), 0, 0, 0, 0, 0, 0)));
    ExportTable<SiteSummary> table = new ExportTable<>(rows, s -> List.of(site(s.site())));
    table
        .text("site", s -> site(s.site()).id())
        .text("name", s -> site(s.site()).label())
        .text("status", this::status)
        .number(
            "copies", s -> problem.periods().isEmpty() ? plan.copies(s.site()) : s.peakCopies());
    if (network.uncertainty == Uncertainty.SCENARIOS) {
      table.number("chance_open", s -> Math.min(1, s.shareOpen()));
    } else if (network.uncertainty == Uncertainty.PERIODS) {
      table.text("first_period", s -> s.peakCopies() > 0 ? stageId(s.firstStage()) : null);
    }
    table.number("load", SiteSummary::load);
    if (flows.isStaged()) {
      table.number("peak_load", SiteSummary::peakLoad);
    }
    table
        .number("capacity_per_copy", s -> network.capacity[s.site()])
        .number("utilisation", s -> utilisation(s.site(), s.copies(), s.load()));
    table.coordinates(problem, s -> site(s.site()));
    if (!problem.periods().isEmpty() && problem.sites().stream().anyMatch(Site::mayClose)) {
      table.text("closing_period", s -> closingPeriod(s.site()));
    }
    return table;
  }

  /** A row for each site open in each scenario or period. */
  ExportTable<?> sitesByStage() {
    Iterable<Opening> rows = byStage(t -> flows.uses(t).stream().map(use -> new Opening(t, use)));
    ExportTable<Opening> table =
        staged(new ExportTable<>(rows, o -> List.of(site(o.use.site()))), Opening::stage)
            .text("site", o -> site(o.use.site()).id())
            .text("name", o -> site(o.use.site()).label())
            .number("copies", o -> o.use.copies())
            .number("copies_added", o -> flows.added(o.stage, o.use.site()))
            .number("clients", o -> o.use.clients())
            .number("load", o -> o.use.load())
            .number("utilisation", o -> utilisation(o.use.site(), o.use.copies(), o.use.load()));
    return problem.hasOutages()
        ? table.text("down", o -> network.isDown(o.stage, o.use.site()) ? "yes" : "no")
        : table;
  }

  /**
   * A row for each client, or each share of one; with stages, for each with demand in each stage.
   */
  ExportTable<?> assignments() {
    ExportTable<Journey> table =
        staged(new ExportTable<>(byStage(this::journeys), this::ends), Journey::stage);
    journeyColumns(table, r -> r);
    boolean byChance = network.uncertainty == Uncertainty.FAILURE_PROBABILITIES;
    int backups =
        byChance
            ? IntStream.range(0, network.clients)
                .map(j -> plan.ranking(j).length - 1)
                .max()
                .orElse(0)
            : network.failures;
    IntStream.rangeClosed(1, Math.min(backups, network.sites))
        .forEach(rank -> table.text("backup_" + rank, r -> backup(r.client, rank)));
    table.coordinates(problem, this::client);
    if (byChance) {
      table.number("chance_unserved", r -> ChanceCosting.chanceUnserved(network, plan, r.client));
    }
    return problem.split() ? table.number("share", Journey::share) : table;
  }

  /** A row for each client that a contingency moves. */
  ExportTable<?> contingencies() {
    Iterable<Move> rows = () -> plan.contingencies().stream().flatMap(PlanTables::moves).iterator();
    ExportTable<Move> table = new ExportTable<>(rows, m -> ends(m.journey));
    IntStream.range(0, network.failures)
        .forEach(
            k ->
                table.text(
                    "failed_" + (k + 1),
                    m -> k < m.failed.size() ? site(m.failed.get(k)).id() : null));
    return journeyColumns(table, Move::journey);
  }

  private static Stream<Move> moves(Contingency contingency) {
    return contingency.moves().entrySet().stream()
        .map(
            move ->
                new Move(contingency.failed(), new Journey(0, move.getKey(), move.getValue(), 1)));
  }

  private <R> ExportTable<R> journeyColumns(ExportTable<R> table, Function<R, Journey> of) {
    return table
        .text("client", r -> client(of.apply(r)).id())
        .text("client_name", r -> client(of.apply(r)).label())
        .text("site", r -> of.apply(r).served() ? site(of.apply(r).site).id() : null)
        .text("site_name", r -> of.apply(r).served() ? site(of.apply(r).site).label() : null)
        .number("demand", r -> demand(of.apply(r)))
        .number("distance", r -> distance(of.apply(r)))
        .number("cost", r -> cost(of.apply(r)));
  }

  private double cost(Journey r) {
    if (problem.objective() != Objective.COST) {
      // No journey has a price.
      return Double.NaN;
    }
    return demand(r) > 0 ? demand(r) * flows.rate(r.stage, r.site, r.client) : 0;
  }

  private Stream<Journey> journeys(int t) {
    return IntStream.range(0, network.clients)
        .filter(j -> network.demand[t][j] > 0 || !flows.isStaged())
        .boxed()
        .flatMap(j -> flows.legs(t, j).stream())
        .map(leg -> new Journey(t, leg.client(), leg.site(), leg.share()));
  }

  private <R> Iterable<R> byStage(IntFunction<Stream<R>> rows) {
    return () -> IntStream.range(0, network.stages).boxed().flatMap(rows::apply).iterator();
  }

  private <R> ExportTable<R> staged(ExportTable<R> table, ToIntFunction<R> stage) {
    String name = problem.periods().isEmpty() ? "scenario" : "period";
    return flows.isStaged() ? table.text(name, row -> stageId(stage.applyAsInt(row))) : table;
  }

  private @Nullable String closingPeriod(int i) {
    return plan.closingPeriod(i) == Plan.NEVER ? null : stageId(plan.closingPeriod(i));
  }

  private String status(SiteSummary site) {
    int i = site.site();
    if (network.existing[i]) {
      return site.peakCopies() > 0 ? "existing" : "closed";
    }
    boolean now = plan.copies(i) > 0 || (!problem.periods().isEmpty() && flows.added(0, i) > 0);
    return now ? "new" : "later";
  }

  private double utilisation(int i, double copies, double load) {
    return site(i).hasCapacity() ? load / (copies * network.capacity[i]) : Double.NaN;
  }

  private @Nullable String backup(int j, int rank) {
    int[] ranking = plan.ranking(j);
    return rank < ranking.length ? site(ranking[rank]).id() : null;
  }

  private List<Place> ends(Journey r) {
    return r.served() ? List.of(site(r.site), client(r)) : List.of(client(r));
  }

  private double demand(Journey r) {
    return r.share * network.demand[r.stage][r.client];
  }

  private double distance(Journey r) {
    return r.served() ? flows.distance(r.stage, r.site, r.client) : Double.NaN;
  }

  private String stageId(int t) {
    return problem.stages().get(t).id();
  }

  private Site site(int i) {
    return problem.sites().get(i);
  }

  private Client client(Journey r) {
    return problem.clients().get(r.client);
  }
}
