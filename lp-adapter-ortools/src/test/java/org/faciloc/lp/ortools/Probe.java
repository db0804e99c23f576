package org.faciloc.lp.ortools;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpUnavailableException;
import org.faciloc.lp.contract.SampleModels;

/** What {@link FreshProcessTest} runs in a JVM of its own. Findings go to standard error. */
final class Probe {
  private static final LpBackend BACKEND = new OrToolsBackend();

  private Probe() {}

  public static void main(String[] args) throws IOException {
    switch (args[0]) {
      case "describe" -> System.err.print(BACKEND.name() + BACKEND.capabilities());
      case "solve" -> solveEveryKind();
      case "highs" -> solveOnHighs();
      case "loader" -> loadBare();
      case "killed" -> {
        solve(EngineHabitsTest::oneRow, Duration.ofDays(1));
        Runtime.getRuntime().halt(0);
      }
      case "unpacking" -> exitWhileUnpacking();
      case "shared" -> {
        Loader.loadNativeLibraries();
        solve(EngineHabitsTest::oneRow, Duration.ofDays(1));
        System.err.print("solved");
      }
      case "memory" -> measureGrowth();
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  private static void solveEveryKind() {
    try {
      solve(EngineHabitsTest::oneRow, Duration.ofDays(1));
      solve(model -> SampleModels.denseRow(model, 1, 2), Duration.ofDays(1));
      solve(model -> model.addIntegerVariable(0, SampleModels.INF, -1), Duration.ofDays(1));
      solve(model -> SampleModels.planted(model, 1, 300, 200, 0), Duration.ofMillis(30));
      solve(SampleModels::marketSplit, Duration.ofMillis(100));
    } catch (LpUnavailableException unavailable) {
      System.err.print(unavailable.getMessage());
    }
  }

  private static void solveOnHighs() {
    Natives.require();
    MPSolver solver = MPSolver.createSolver("HIGHS_LP");
    EngineHabitsTest.fill(solver, EngineHabitsTest::oneRow);
    solver.solve();
    System.err.print("dual " + solver.constraint(0).dualValue());
  }

  private static void exitWhileUnpacking() {
    Thread loading = new Thread(Natives::require);
    loading.start();
    File temporary = new File(System.getProperty("java.io.tmpdir"));
    while (loading.isAlive()
        && Stream.of(temporary.listFiles())
            .map(File::list)
            .allMatch(f -> f == null || f.length == 0)) {
      Thread.yield();
    }
    System.exit(0);
  }

  private static void loadBare() {
    Loader.loadNativeLibraries();
    System.err.print("the loader returned; ");
    MPSolver.infinity();
  }

  private static void measureGrowth() throws IOException {
    solveMany(200);
    long before = residentKilobytes();
    solveMany(1000);
    System.err.print(residentKilobytes() - before);
  }

  private static void solveMany(int count) {
    for (int solved = 0; solved < count; solved++) {
      boolean integer = solved % 10 == 0;
      solve(
          model -> {
            SampleModels.planted(model, 1, 40, 30, 0);
            if (integer) {
              model.addIntegerVariable(0, 1, 1);
            }
          },
          Duration.ofDays(1));
    }
  }

  private static void solve(Consumer<LpModel> fill, Duration time) {
    try (LpModel model = BACKEND.newModel()) {
      fill.accept(model);
      model.solve(LpLimit.of(time, () -> false));
    }
  }

  private static long residentKilobytes() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("RssAnon"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .findFirst()
        .orElseThrow();
  }
}
