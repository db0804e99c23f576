package org.faciloc.cli.read.json;

import static org.faciloc.cli.read.json.GivenDistances.SPARSE;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Range;
import org.faciloc.cli.read.draft.StageDraft;
import org.faciloc.problem.Amounts;

/** Reads the scenarios and periods of an instance file. */
final class StageObjects {
  private final JsonInput in;
  private final Draft draft;
  private final Map<StageDraft, GivenDistances> matrices = new LinkedHashMap<>();

  StageObjects(JsonInput in, Draft draft) {
    this.in = in;
    this.draft = draft;
  }

  void readScenarios(Shape top) throws IOException {
    new Shape(
            in,
            "scenario",
            "id",
            "probability",
            "down",
            "demand",
            "inflation",
            "openingCost",
            "unitCost",
            "distances",
            SPARSE)
        .readList(top, this::stage, draft.scenarios, Limit.STAGES);
  }

  void readPeriods(Shape top) throws IOException {
    new Shape(in, "period", "id", "demand", "inflation", "openingCost", "unitCost")
        .readList(top, this::stage, draft.periods, Limit.STAGES);
  }

  /** Waits for the end of the file, as the places may come after the stages. */
  void attachDistances() {
    matrices.forEach((stage, rows) -> stage.distances = rows.fittedTo(draft));
  }

  private StageDraft stage(Shape shape) throws IOException {
    StageDraft stage = new StageDraft(in.origin(), "");
    while (shape.next()) {
      switch (shape.field()) {
        case "id" -> shape.readId();
        case "probability" -> stage.probability = in.number(shape, Range.PROBABILITY);
        case "down" -> stage.down = shape.readSiteIds();
        case "inflation" -> stage.inflation = in.number(shape, Range.AMOUNT);
        case "demand" -> stage.demand = amounts(shape);
        case "openingCost" -> stage.openingCost = amounts(shape);
        case "unitCost" -> stage.unitCost = amounts(shape);
        case "distances", SPARSE ->
            matrices.put(stage, GivenDistances.read(in, shape, draft, matrices.get(stage)));
        default -> throw new IllegalStateException(shape.field());
      }
    }
    shape.require("id");
    shape.require("demand");
    stage.id = shape.id();
    return stage;
  }

  private Amounts amounts(Supplier<String> what) throws IOException {
    Amounts.Builder amounts = Amounts.builder();
    if (in.isObject(what)) {
      for (String id = in.nextField(); id != null; id = in.nextField()) {
        String key = id;
        amounts.add(id, in.number(() -> Faults.quote(key) + " in the " + what.get(), Range.AMOUNT));
      }
    }
    return amounts.build();
  }
}
