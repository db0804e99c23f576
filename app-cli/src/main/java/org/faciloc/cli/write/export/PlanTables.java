package org.faciloc.cli.write.export;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.cli.flow.Flows;
import org.faciloc.cli.flow.SiteSummary;
import org.faciloc.cli.flow.SiteUse;
import org.faciloc.cli.flow.Surface;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Client;
import org.faciloc.problem.Place;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;
import org.jspecify.annotations.Nullable;

/** The rows and columns of the exported tables. */
final class PlanTables {
  private record Opening(int stage, SiteUse use) {}

  private record Journey(int stage, int client, int site) {
    boolean served() {
      return site != Plan.UNSERVED;
    }
  }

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

  /** A row for each site that is ever open. */
  ExportTable<?> sites() {
    ExportTable<SiteSummary> table =
        new ExportTable<>(flows.summaries(), s -> List.of(site(s.site())));
    table
        .text("site", s -> site(s.site()).id())
        .text("name", s -> site(s.site()).label())
        .text("status", s -> status(s.site()))
        .number("copies", s -> problem.periods().isEmpty() ? plan.copies(s.site()) : 1);
    if (network.uncertainty == Uncertainty.SCENARIOS) {
      table.number("chance_open", s -> Math.min(1, s.shareOpen()));
    } else if (network.uncertainty == Uncertainty.PERIODS) {
      table.text("first_period", s -> stageId(s.firstStage()));
    }
    table.number("load", SiteSummary::load);
    if (flows.isStaged()) {
      table.number("peak_load", SiteSummary::peakLoad);
    }
    table
        .number("capacity_per_copy", s -> network.capacity[s.site()])
        .number("utilisation", s -> utilisation(s.site(), s.copies(), s.load()));
    return located(table, s -> site(s.site()));
  }

  /** A row for each site open in each scenario or period. */
  ExportTable<?> sitesByStage() {
    Iterable<Opening> rows = byStage(t -> flows.uses(t).stream().map(use -> new Opening(t, use)));
    return staged(new ExportTable<>(rows, o -> List.of(site(o.use.site()))), Opening::stage)
        .text("site", o -> site(o.use.site()).id())
        .text("name", o -> site(o.use.site()).label())
        .number("copies", o -> o.use.copies())
        .number("copies_added", o -> flows.added(o.stage, o.use.site()))
        .number("clients", o -> o.use.clients())
        .number("load", o -> o.use.load())
        .number("utilisation", o -> utilisation(o.use.site(), o.use.copies(), o.use.load()));
  }

  /** A row for each client or, with stages, for each client with demand in each of them. */
  ExportTable<?> assignments() {
    ExportTable<Journey> table =
        staged(new ExportTable<>(byStage(this::journeys), this::ends), Journey::stage);
    table
        .text("client", r -> client(r).id())
        .text("client_name", r -> client(r).label())
        .text("site", r -> r.served() ? site(r.site).id() : null)
        .text("site_name", r -> r.served() ? site(r.site).label() : null)
        .number("demand", this::demand)
        .number("distance", this::distance)
        .number("cost", r -> demand(r) > 0 ? demand(r) * flows.rate(r.stage, r.site, r.client) : 0);
    IntStream.rangeClosed(1, Math.min(network.failures, network.sites))
        .forEach(rank -> table.text("backup_" + rank, r -> backup(r.client, rank)));
    return located(table, this::client);
  }

  private Stream<Journey> journeys(int t) {
    return IntStream.range(0, network.clients)
        .filter(j -> network.demand[t][j] > 0 || !flows.isStaged())
        .mapToObj(j -> new Journey(t, j, plan.siteOf(t, j)));
  }

  private <R> Iterable<R> byStage(IntFunction<Stream<R>> rows) {
    return () -> IntStream.range(0, network.stages).boxed().flatMap(rows::apply).iterator();
  }

  private <R> ExportTable<R> staged(ExportTable<R> table, ToIntFunction<R> stage) {
    String name = problem.periods().isEmpty() ? "scenario" : "period";
    return flows.isStaged() ? table.text(name, row -> stageId(stage.applyAsInt(row))) : table;
  }

  private <R> ExportTable<R> located(ExportTable<R> table, Function<R, Place> place) {
    Surface axes = Surface.of(problem);
    return switch (axes) {
      case NONE -> table;
      case PLANE ->
          table.number("x", r -> axes.x(place.apply(r))).number("y", r -> axes.y(place.apply(r)));
      case GEOGRAPHIC ->
          table
              .number("lat", r -> axes.y(place.apply(r)))
              .number("lon", r -> axes.x(place.apply(r)));
    };
  }

  private String status(int i) {
    if (network.existing[i]) {
      return "existing";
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
    return network.demand[r.stage][r.client];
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
