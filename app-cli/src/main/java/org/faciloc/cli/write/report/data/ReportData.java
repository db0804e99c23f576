package org.faciloc.cli.write.report.data;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.faciloc.cli.flow.Surface;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Location;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Place;
import org.faciloc.problem.Problem;
import org.faciloc.problem.ServiceLevel;
import org.faciloc.problem.Site;
import org.faciloc.problem.StraightLines;
import org.faciloc.solve.Result;
import org.jspecify.annotations.Nullable;

/** Writes the data of a page. The page's {@code types.d.ts} describes every field. */
public final class ReportData {
  /** The most demands, over all stages, that a page holds. Costs and loads are always complete. */
  private static final int MOST_DEMANDS = 600_000;

  private static final int FEWEST_DETAILED_STAGES = 3;

  record Places(List<String> id, List<String> name, double[] x, double[] y) {}

  record StageData(String id, double weight, double[] demand, int[] down) {}

  record Root(
      Objective objective,
      @Nullable Double nearDistance,
      Surface.Kind coordinates,
      boolean periods,
      boolean committed,
      boolean split,
      String distanceUnit,
      String planeUnit,
      List<double[]> areas,
      double costPerDistance,
      Places sites,
      double[] price,
      double[] capacity,
      double[] maxCopies,
      double[] unitCost,
      boolean[] existing,
      Places clients,
      double[] demand,
      double[] penalty,
      List<StageData> stages,
      List<PlanData> plans) {}

  private ReportData() {}

  /** JSON that is safe inside a script element, for plans by label; the first is shown first. */
  public static String json(Map<String, Result> plans, Provenance input) throws IOException {
    ObjectMapper mapper =
        new ObjectMapper()
            .registerModule(new SimpleModule().addSerializer(double[].class, new ShortNumbers()));
    // In JSON these occur only inside strings, where the escapes mean the same.
    return mapper
        .writeValueAsString(root(SharedSites.of(plans), input))
        .replace("<", "\\u003c")
        .replace(">", "\\u003e")
        .replace("&", "\\u0026");
  }

  private static Root root(Map<String, Result> plans, Provenance input) {
    Result main = plans.values().iterator().next();
    Problem problem = main.plan().problem();
    Network network = Network.of(problem);
    Surface axes = Surface.of(problem, input.geography());
    boolean[] detailed = detailed(main.cost().stages(), network.clients);
    boolean straight = problem.distances() instanceof StraightLines;
    String unit =
        Objects.requireNonNullElse(
            input.assumptions().distanceUnit(),
            straight && problem.clients().get(0).location() instanceof Location.Geographic
                ? "km"
                : "");
    return new Root(
        problem.objective(),
        problem.objective() == Objective.SITES
            ? problem.serviceLevel().map(ServiceLevel::distance).orElse(null)
            : null,
        axes.kind(),
        !problem.periods().isEmpty(),
        network.committed,
        network.split,
        unit,
        straight ? unit : "",
        input.geography().outlines().stream().map(ReportData::thinned).toList(),
        problem.costPerDistance(),
        places(problem.sites(), axes),
        network.opening,
        network.capacity,
        problem.sites().stream()
            .mapToDouble(site -> site.maxCopies() < Site.ANY_COPIES ? site.maxCopies() : Double.NaN)
            .toArray(),
        network.unit,
        network.existing,
        places(problem.clients(), axes),
        problem.stages().isEmpty() ? network.demand[0] : new double[0],
        problem.stages().isEmpty() ? network.penalty : new double[0],
        stages(network, detailed),
        plans.entrySet().stream()
            .map(plan -> PlanData.of(plan.getKey(), plan.getValue(), detailed))
            .toList());
  }

  /** The stages whose clients are drawn: all, or an even spread from dearest to cheapest. */
  private static boolean[] detailed(List<Spend> spends, int clients) {
    int stages = spends.size();
    List<Integer> dearestFirst =
        IntStream.range(0, stages)
            .boxed()
            .sorted(Comparator.comparingDouble(t -> -spends.get(t).total()))
            .toList();
    int count = Math.min(stages, Math.max(FEWEST_DETAILED_STAGES, MOST_DEMANDS / clients));
    boolean[] detailed = new boolean[stages];
    for (long k = 0; k < count; k++) {
      detailed[dearestFirst.get((int) (k * (stages - 1) / Math.max(1, count - 1)))] = true;
    }
    return detailed;
  }

  private static List<StageData> stages(Network network, boolean[] detailed) {
    var stages = network.problem.stages();
    return IntStream.range(0, stages.size())
        .mapToObj(
            t -> {
              double[] demand = detailed[t] ? network.demand[t] : new double[0];
              double[] rounded = Arrays.stream(demand).map(ReportData::shown).toArray();
              return new StageData(
                  stages.get(t).id(),
                  network.weight[t],
                  rounded,
                  IntStream.range(0, network.sites).filter(i -> network.isDown(t, i)).toArray());
            })
        .toList();
  }

  /** Corners are only drawn, so nine digits are plenty. */
  private static double[] thinned(double[] ring) {
    MathContext digits = new MathContext(9);
    return Arrays.stream(ring)
        .map(at -> BigDecimal.valueOf(at).round(digits).doubleValue())
        .toArray();
  }

  private static Places places(List<? extends Place> places, Surface axes) {
    List<double[]> points = places.stream().map(axes::at).toList();
    return new Places(
        places.stream().map(Place::id).toList(),
        places.stream().map(place -> place.name() == null ? "" : place.label()).toList(),
        points.stream().mapToDouble(at -> at[0]).toArray(),
        points.stream().mapToDouble(at -> at[1]).toArray());
  }

  /**
   * A number that is only drawn or read, cut to two decimals or four digits, whichever is finer.
   */
  static double shown(double value) {
    if (value < 1e-15 || value > 1e15) {
      return value;
    }
    double scale = Math.pow(10, Math.max(2, 3 - Math.floor(Math.log10(value))));
    return Math.rint(value * scale) / scale;
  }

  /** Whole numbers lose their ".0", and infinity and NaN become null. */
  private static final class ShortNumbers extends JsonSerializer<double[]> {
    @Override
    public void serialize(double[] values, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      json.writeStartArray();
      for (double value : values) {
        if (!Double.isFinite(value)) {
          json.writeNull();
        } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
          json.writeNumber((long) value);
        } else {
          json.writeNumber(value);
        }
      }
      json.writeEndArray();
    }
  }
}
