package org.faciloc.cli.read.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.faciloc.cli.Run;
import org.faciloc.cli.read.table.Desk;

/** A sample of each layout of JSON, of text tables and of benchmark text, and of the options. */
final class TextSamples {
  private static final Map<String, String> PLACES =
      Map.of("sites.csv", Desk.SITES, "clients.csv", Desk.CLIENTS);

  private static final String RULES =
      """
      {"format": 1, "split": true, "budget": 500, "minSites": 1, "roundDistances": "down",
       "crs": "EPSG:25832", "serviceLevel": {"distance": 9, "share": 0.5},
       "groups": [{"id": "north", "sites": ["A", "B"], "min": 1, "max": 2}],
       "sites": [
        {"id": "A", "x": 0, "y": 0, "openingCost": 9, "existing": true, "closingCost": 3},
        {"id": "B", "x": 5, "y": 1, "openingCost": 8, "capacity": 6, "maxCopies": 2, "minLoad": 1, "runningCost": 2}],
       "clients": [{"id": "c", "x": 3, "y": 4, "demand": 10, "penalty": 99}]}
      """;
  private static final String RISK =
      """
      {"risk": {"weight": 0.5, "level": 0.9}, "objective": "cost",
       "sites": [{"id": "A", "openingCost": 9}, {"id": "B", "openingCost": 8}],
       "clients": [{"id": "c", "penalty": 50}, {"id": "d"}],
       "distancesByClient": {"c": {"A": 5, "B": 8}, "d": {"B": 1}},
       "scenarios": [
        {"id": "calm", "probability": 0.9, "demand": {"c": 3, "d": 1}},
        {"id": "flood", "probability": 0.1, "down": ["A"], "demand": {"c": 9},
         "distancesByClient": {"c": {"B": 9}, "d": {"B": 2}}}]}
      """;
  private static final String ANYWHERE =
      """
      {"anywhere": {"openingCost": 5, "capacity": 80, "maxCopies": 1}, "maxSites": 3,
       "failures": 1, "reassignment": "free",
       "clients": [{"id": "c", "lat": 45.5, "lon": 4.5, "demand": 2}, {"id": 7, "lat": 46, "lon": 5}]}
      """;

  private TextSamples() {}

  static List<Sample> instances() throws IOException {
    return List.of(
        Sample.of("certain.json", fixture("certain")),
        Sample.of("scenarios.json", fixture("scenarios")),
        Sample.of("periods.json", fixture("periods")),
        Sample.of("failures.json", fixture("failures")),
        Sample.of("rules.json", RULES),
        Sample.of("risk.json", RISK),
        Sample.of("anywhere.json", ANYWHERE));
  }

  static List<Sample> plans() throws IOException {
    return List.of(
        plan("scenarios", fixture("scenarios"), fixture("scenarios.plan")),
        plan("periods", fixture("periods"), fixture("periods.plan")),
        plan(
            "rules", RULES, "{\"open\": [{\"site\": \"B\", \"copies\": 2}], \"closed\": [\"A\"]}"));
  }

  private static Sample plan(String name, String instance, String plan) {
    return Sample.of(
            name + ".plan.json",
            "evaluate @in.json --plan @plan.json --threads 1 --lp commons --gap 40%",
            Map.of("plan.json", plan))
        .beside(Map.of("in.json", instance));
  }

  private static String fixture(String name) throws IOException {
    return Files.readString(Run.fixture(name), ISO_8859_1);
  }

  static List<Sample> tables() {
    return List.of(
        Sample.of(
            "titled.csv",
            "Depots\nid;lat;lon;fixed cost (EUR);capacity;existing\nA;1,5;2\26030'W;1.200,5 $;9;yes\nB;3;4;7;;\nTotal;;;1.207,5;9;\n"),
        Sample.of(
            "shapes.csv",
            "id,type,wkt,demand\nc,client,SRID=25832;POINT (100 400),1\nd,both,\"SRID=25832;MULTIPOLYGON (((0 0, 2 0, 2 2, 0 0)))\",2\n"),
        Sample.of(
            "aligned.txt",
            "name   location        demand\nLyon   (45.75, 4.85)   12\nNice   (43.7, 7.27)    30\n"),
        Sample.of("unicode.tsv", "id\tx\ty\r\nA\t1\t2\r\nB\t3\t4\r\n".getBytes(UTF_16)),
        table(
            "sizes",
            "sites",
            "id,x,y,size,capacity,opening cost,group,min load,failure probability\nA,3,6,small,45,27,north; urban,1,0\nA,3,6,large,135,81,north; urban,2,0\n"),
        table("pairs", "distances", "from,to,km\nA,c,1\nA,d,2.5\nB,e,3\nB,c,4\n"),
        table("matrix", "distances", ",c,d,e\nA,1,2,\nB,4,5,6\n"),
        table("edges", "edges", "from,to,length\nA,c,1\nc,d,2\nd,e,3\ne,B,4\n"),
        table(
            "scenario-list",
            "scenarios",
            "scenario,client,demand,probability\nlow,c,1,25%\nhigh,d,4,75%\nhigh,d,3,\n"),
        table(
            "scenario-rows", "scenarios", "scenario,probability,c,d\nlow,0.5,1,2\nhigh,0.5,3,4\n"),
        table("period-columns", "periods", "client,2030,2031\nc,1,2\nd,3,\ninflation,1,1.1\n"),
        table("months", "periods", "period,client,demand\nJan-26,c,1\nFeb-26,d,2\n"),
        table("dates", "periods", "period,client,demand\n31/01/2030,c,1\n28/02/2030,d,2\n"),
        Sample.of(
            "margins.csv",
            "convert --distances @m.csv",
            Map.of(
                "m.csv",
                ",Lyon,Nice,Fixed cost\nParis,465,930,5000\nTurin,312,205,4000\nDemand,10,30,\n")),
        Sample.of(
                "bare.csv",
                "convert @ --matrix-rows sites",
                Map.of("distances.csv", "1,2,3\n4,5,6\n"))
            .beside(PLACES),
        Sample.of(
                "outages.csv",
                "convert @",
                Map.of(
                    "outages.csv", "scenario,site\nflood,A\n",
                    "scenarios.csv", "client,calm,flood\nc,1,2\nd,3,4\n",
                    "probabilities.csv", "scenario,probability\ncalm,0.9\nflood,0.1\n"))
            .beside(PLACES));
  }

  private static Sample table(String name, String role, String content) {
    return Sample.of(name + ".csv", "convert @", Map.of(role + ".csv", content)).beside(PLACES);
  }

  static List<Sample> benchmarks() {
    return List.of(
        benchmark(
            "or-library",
            "--soft-capacities",
            " 2 3\n 50 7.\n 60 8.5\n 10\n 10 40\n 4\n 20 50\n 0\n 30 60\n"),
        benchmark(
            "holmberg",
            "--hard-capacities",
            "2 5\n50 7\n60 8\n1 2 3 4 5\n11 12 13 14 15\n21 22 23 24 25\n"),
        benchmark("simple", "--quiet", "FILE: tiny.txt\n2 3 0\n1 7 10 20 30\n2 8.5 40 50 60\n"),
        benchmark("p-median", "--quiet", " 4 4 2 \r\n 1 2 30\r\n 2 3 5\r\n 3 4 7\r\n 2 1 40\r\n"),
        benchmark(
            "tsplib",
            "--max-sites 1",
            "NAME : tiny\nTYPE: CVRP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE : GEO\nNODE_COORD_SECTION\n1 0 -1.5e+00\n2 38.24 20.30\nDEMAND_SECTION\n1 0\n2 9\nDEPOT_SECTION\n1\n-1\nEOF\n"));
  }

  private static Sample benchmark(String name, String option, String content) {
    return Sample.of(name + ".txt", "convert @b.txt " + option, Map.of("b.txt", content));
  }

  static List<Sample> options() {
    String quickly = " --threads 1 --lp commons --time-limit 1";
    return List.of(
        options(
            "limits",
            "convert @rules.json --group=north=1..2 --budget=90 --service-level=90%@50 --max-copies=2 --min-load=1 --running-cost=2 --closing-cost=3 --exact-sites=2 --max-distance=50 --cost-per-distance=1.5 --round-distances=down --copies=committed --capacity=9"),
        options(
            "uncertainty",
            "convert @risk.json --risk=0.5@0.9 --inflation=2 --penalty=70 --failures=0 --reassignment=free --objective=cost --max-sites=2"),
        options(
            "tables",
            "convert --sites @sites.csv --clients @clients.csv --column=clients.demand=#4 --column=sites.id=id --header=clients=1 --decimal=point --delimiter=, --encoding=windows-1252 --crs=EPSG:25832 --lane-costs=unit --matrix-rows=sites"),
        options(
            "types",
            "convert @tiers.csv --site-types=depot,plant --per-group=..1 --column=sites.group=zone --opening-cost=7 --coordinates=plane"),
        options(
            "draws",
            "sample --sites @sites.csv --clients @clients.csv --count=3 --variation=30% --appearance=0.9 --correlation-distance=10 --inflation=2 --seed=5 --failure-probability=0.1"),
        options("sites", "evaluate @rules.json --open=A,B --gap=40%" + quickly),
        options("range", "sweep @rules.json --vary=budget=10..30:10 --gap 40%" + quickly),
        options("list", "sweep @risk.json --vary=max-sites=1,2 --gap 40%" + quickly));
  }

  private static Sample options(String name, String command) {
    return Sample.of(name + ".options", command, Map.of())
        .beside(
            Map.of(
                "rules.json",
                RULES,
                "risk.json",
                RISK,
                "tiers.csv",
                "id,type,x,y,zone\nA,depot,0,0,n\nB,plant,1,1,s\nc,customer,2,2,\n",
                "sites.csv",
                Desk.SITES,
                "clients.csv",
                Desk.CLIENTS));
  }
}
