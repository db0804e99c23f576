package org.faciloc.cli.read.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.FillIns;
import org.faciloc.cli.read.draft.Settings;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.write.json.InstanceWriter;
import org.faciloc.problem.Client;
import org.faciloc.problem.Distances;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.testing.RandomLimits;
import org.faciloc.testing.RandomProblems;

class ReaderPropertiesTest {
  private static Problem read(byte[] file) throws IOException {
    Draft draft = new Draft("in.json");
    InstanceReader.read(TextFile.of(file, null), "in.json", draft);
    return draft.finish(new Settings(), new FillIns());
  }

  private static byte[] written(Problem problem) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    InstanceWriter.write(problem, out);
    return out.toByteArray();
  }

  @Property(tries = 200, seed = "1")
  void aWrittenProblemReadsBackTheSame(@ForAll long seed) throws IOException {
    Supplier<RandomProblems> problems =
        () -> RandomProblems.of(seed, 4, 6, RandomProblems.anyFeatures(seed));
    for (Problem problem :
        List.of(
            problems.get().certain(),
            problems.get().scenarios(3),
            problems.get().periods(2),
            problems.get().failures(1))) {
      Problem back = read(written(problem));
      assertThat(parts(back)).isEqualTo(parts(problem));
      Problem limited = RandomLimits.add(problem, seed, RandomLimits.anyLimits(seed));
      assertThat(parts(read(written(limited)))).isEqualTo(parts(limited));
    }
  }

  private static List<?> parts(Problem p) {
    return List.of(
        p.sites(),
        p.clients(),
        p.periods(),
        p.failures(),
        p.copies(),
        p.costPerDistance(),
        p.maxDistance(),
        p.maxSites(),
        p.minSites(),
        p.groups(),
        p.budget(),
        p.split(),
        p.serviceLevel(),
        p.roundDistances(),
        entries(p.distances()),
        p.scenarios().stream().map(ReaderPropertiesTest::parts).toList());
  }

  private static List<?> parts(Scenario s) {
    return List.of(
        s.id(),
        s.probability(),
        s.demand(),
        s.inflation(),
        s.openingCost(),
        s.unitCost(),
        s.distances() == null ? List.of() : entries(s.distances()));
  }

  private static List<Double> entries(Distances distances) {
    int clients = distances.clientCount();
    return IntStream.range(0, distances.siteCount() * clients)
        .mapToObj(k -> distances.between(k / clients, k % clients))
        .toList();
  }

  @Property(tries = 300, seed = "2")
  void anyIdAndAmountSurvive(@ForAll @StringLength(max = 12) String text, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    double amount = random.nextDouble() * Math.pow(10, random.nextInt(60) - 30);
    Site site = Site.of("s" + text, amount).at(-amount, 0).withName(text);
    Client client = Client.of(text + "c", Math.rint(amount)).at(0, 0);
    Problem back = read(written(Problem.builder().site(site).client(client).build()));
    assertThat(back.sites()).containsExactly(site);
    assertThat(back.clients()).containsExactly(client);
  }
}
