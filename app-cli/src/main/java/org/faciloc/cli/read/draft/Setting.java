package org.faciloc.cli.read.draft;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.DistanceRounding;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Risk;
import org.faciloc.problem.ServiceLevel;

/**
 * A top-level field of an instance. The JSON reader and writer go by {@link #ALL}, so a new one
 * needs its lines here, in the schema and in the options.
 *
 * @param <T> the type of its value
 * @param key its name in a file
 * @param type the class of its value
 * @param parser reads it from a file
 * @param setter hands it to a problem
 * @param stated its value in a problem as a number, a flag, an enum constant or a map of numbers;
 *     empty if it is the default
 */
public record Setting<T>(
    String key,
    Class<T> type,
    Parser<T> parser,
    BiConsumer<Problem.Builder, T> setter,
    Function<Problem, Optional<?>> stated) {
  public static final Setting<Objective> OBJECTIVE =
      new Setting<>(
          "objective",
          Objective.class,
          value -> value.choice(List.of(Objective.values())),
          Problem.Builder::objective,
          p -> unless(Objective.COST, p.objective()));
  public static final Setting<Double> COST_PER_DISTANCE =
      amount(
          "costPerDistance",
          Problem.Builder::costPerDistance,
          p -> unless(1.0, p.costPerDistance()));
  public static final Setting<Integer> FAILURES =
      count("failures", Problem.Builder::failures, p -> unless(0, p.failures()));
  public static final Setting<CopyMode> COPIES =
      new Setting<>(
          "copies",
          CopyMode.class,
          value -> value.choice(List.of(CopyMode.values())),
          Problem.Builder::copies,
          p -> unless(CopyMode.ELASTIC, p.copies()));
  public static final Setting<Reassignment> REASSIGNMENT =
      new Setting<>(
          "reassignment",
          Reassignment.class,
          value -> value.choice(List.of(Reassignment.values())),
          Problem.Builder::reassignment,
          p -> unless(Reassignment.RANKED, p.reassignment()));

  public static final Setting<Integer> MAX_SITES =
      count("maxSites", Problem.Builder::maxSites, p -> unless(-1, p.maxSites().orElse(-1)));
  public static final Setting<Double> MAX_DISTANCE =
      amount(
          "maxDistance",
          Problem.Builder::maxDistance,
          p -> unless(-1.0, p.maxDistance().orElse(-1)));
  public static final Setting<Integer> MIN_SITES =
      count("minSites", Problem.Builder::minSites, p -> unless(0, p.minSites()));
  public static final Setting<Double> BUDGET =
      amount("budget", Problem.Builder::budget, p -> unless(-1.0, p.budget().orElse(-1)));
  public static final Setting<Boolean> SPLIT =
      new Setting<>(
          "split",
          Boolean.class,
          Value::flag,
          Problem.Builder::split,
          p -> unless(false, p.split()));
  public static final Setting<ServiceLevel> SERVICE_LEVEL =
      new Setting<>(
          "serviceLevel",
          ServiceLevel.class,
          value ->
              value.pair("distance", Range.AMOUNT, "share", Range.PROBABILITY, ServiceLevel::new),
          Problem.Builder::serviceLevel,
          p ->
              p.serviceLevel()
                  .map(level -> Map.of("distance", level.distance(), "share", level.share())));
  public static final Setting<Risk> RISK =
      new Setting<>(
          "risk",
          Risk.class,
          value -> value.pair("weight", Range.PROBABILITY, "level", Range.PROBABILITY, Risk::new),
          Problem.Builder::risk,
          p -> p.risk().map(risk -> Map.of("weight", risk.weight(), "level", risk.level())));
  public static final Setting<DistanceRounding> ROUND_DISTANCES =
      new Setting<>(
          "roundDistances",
          DistanceRounding.class,
          value -> value.choice(List.of(DistanceRounding.DOWN, DistanceRounding.NEAREST)),
          Problem.Builder::roundDistances,
          p -> unless(DistanceRounding.NONE, p.roundDistances()));

  /** Every setting, in the order in which they are written. */
  public static final List<Setting<?>> ALL =
      List.of(
          OBJECTIVE,
          COST_PER_DISTANCE,
          FAILURES,
          COPIES,
          REASSIGNMENT,
          MAX_SITES,
          MAX_DISTANCE,
          MIN_SITES,
          BUDGET,
          SPLIT,
          SERVICE_LEVEL,
          RISK,
          ROUND_DISTANCES);

  /** The value of a field in a file. After a fault each method gives a harmless stand-in. */
  public interface Value {
    /** A number in a range. */
    double number(Range range) throws IOException;

    /** A whole number, 0 or more. */
    int count() throws IOException;

    /** True or false. */
    boolean flag() throws IOException;

    /** One of some constants, by its name in lower case. */
    <E extends Enum<E>> E choice(List<E> allowed) throws IOException;

    /** An object with two numbers. */
    <R> R pair(
        String first,
        Range ofFirst,
        String second,
        Range ofSecond,
        BiFunction<Double, Double, R> make)
        throws IOException;
  }

  /** Reads a setting from a file. */
  public interface Parser<T> {
    /** The setting's value. */
    T parse(Value value) throws IOException;
  }

  private static Setting<Double> amount(
      String key,
      BiConsumer<Problem.Builder, Double> setter,
      Function<Problem, Optional<?>> stated) {
    return new Setting<>(key, Double.class, value -> value.number(Range.AMOUNT), setter, stated);
  }

  private static Setting<Integer> count(
      String key,
      BiConsumer<Problem.Builder, Integer> setter,
      Function<Problem, Optional<?>> stated) {
    return new Setting<>(key, Integer.class, Value::count, setter, stated);
  }

  private static <T> Optional<T> unless(T usual, T value) {
    return value.equals(usual) ? Optional.empty() : Optional.of(value);
  }
}
