package org.faciloc.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.faciloc.benchmark.instances.Recipe;
import org.faciloc.cli.write.json.InstanceWriter;
import org.faciloc.problem.Problem;
import picocli.CommandLine.Option;

/** Runs Faciloc or the MIP on a case, each in a process of its own, one at a time. */
final class Contestants {
  /** What one side reached, and its peak resident memory. */
  record Finish(Figures figures, double megabytes) {}

  private static final ObjectMapper JSON = new ObjectMapper();

  @Option(names = "--seed", paramLabel = "N", description = "Draws other instances (default: 1).")
  private long seed = 1;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Runs of Faciloc, of which the median counts (default: 3).")
  private int runs = 3;

  @Option(
      names = "--shrink",
      paramLabel = "N",
      description = "For a trial: divides sites, clients and Faciloc's time limit by N.")
  private int shrink = 1;

  @Option(
      names = "--save",
      paramLabel = "DIR",
      description = "Keeps the instances, to try them on other solvers.")
  private Path saveIn;

  /** How the figures are taken, for the head of a table. */
  String method() {
    if (runs < 1 || shrink < 1) {
      throw new BenchmarkFailure("--runs and --shrink must be at least 1");
    }
    return "Seed "
        + seed
        + ". Faciloc's figures are of the whole process, from start-up to the written plan: the median of "
        + runs
        + " by time, with no repeats once a run meets its time limit.";
  }

  Recipe recipe(Case which) {
    return which.recipe().shrunk(shrink);
  }

  /** The median run of our own engines. A case with a gap of 0 asks for {@code exact}. */
  Finish faciloc(Case which) throws IOException, InterruptedException {
    return solve(
        which, which.gap() == 0 ? "exact" : "auto", (double) which.seconds() / shrink, runs);
  }

  /** One run of the textbook MIP on SCIP. */
  Finish mip(Case which, int seconds) throws IOException, InterruptedException {
    return solve(which, "mip", seconds, 1);
  }

  private Finish solve(Case which, String algorithm, double seconds, int times)
      throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Path folder = saveIn == null ? scratch.folder() : Files.createDirectories(saveIn);
      String size = recipe(which).size().replace(", ", "x").replaceAll("[ ,]", "");
      Path instance = folder.resolve(which.name() + "-" + size + ".json");
      Path plan = scratch.folder().resolve("plan.json");
      try (OutputStream out = Files.newOutputStream(instance)) {
        InstanceWriter.write(problem(which), out);
      }
      List<String> command =
          new ArrayList<>(
              List.of(
                  System.getProperty("faciloc.launcher", "bin/faciloc"),
                  "solve",
                  instance.toString(),
                  "--algorithm=" + algorithm,
                  "--gap=" + which.gap(),
                  "--time-limit=" + seconds,
                  "--output=" + plan));
      if (algorithm.equals("mip")) {
        command.add("--lp=ortools");
      }
      List<Finish> finishes = new ArrayList<>();
      boolean timedOut = false;
      while (finishes.size() < times && !timedOut) {
        Measured process = Measured.run(command, scratch.folder().resolve("log"));
        if (!process.hasResult()) {
          return new Finish(
              new Figures(process.seconds(), Double.POSITIVE_INFINITY, 0), process.megabytes());
        }
        JsonNode result = JSON.readTree(plan.toFile());
        Figures figures =
            new Figures(
                process.seconds(),
                result.required("cost").asDouble(),
                result.required("lowerBound").asDouble());
        finishes.add(new Finish(figures, process.megabytes()));
        timedOut = result.required("status").asText().equals("time-limit");
      }
      finishes.sort(Comparator.comparingDouble(finish -> finish.figures().seconds()));
      return finishes.get(finishes.size() / 2);
    }
  }

  /** The name enters the seed, so that cases lie in different countries. */
  Problem problem(Case which) {
    return recipe(which).generate(31 * seed + which.name().hashCode());
  }
}
