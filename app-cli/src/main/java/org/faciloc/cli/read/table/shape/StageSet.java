package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.draft.StageDraft;
import org.faciloc.cli.read.table.column.Reading;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.problem.Amounts;

/** The scenarios or the periods of a run, whose demands and probabilities may be in two tables. */
public final class StageSet {
  private final Reading reading;
  private final Map<String, StageDraft> byId = new LinkedHashMap<>();

  private StageSet(Reading reading) {
    this.reading = reading;
  }

  /** Replaces the draft's scenarios or periods with those in the tables. */
  public static void read(List<Table> tables, Role role, Reading reading) {
    StageSet set = new StageSet(reading);
    tables.forEach(table -> new StageTable(table, role, reading, set).read());
    List<StageDraft> stages =
        role == Role.SCENARIOS ? reading.draft().scenarios : reading.draft().periods;
    stages.clear();
    stages.addAll(set.byId.values());
    String source = tables.get(0).name();
    if (role == Role.PERIODS) {
      PeriodOrder.sort(stages, reading.faults());
      reading.note(source, "the periods run in the order " + Faults.list(ids(stages.stream())));
    }
    List<String> idle = ids(stages.stream().filter(stage -> stage.demand.size() == 0));
    if (idle.size() == stages.size()
        && reading.faults().isEmpty()
        && !reading.draft().clients.isEmpty()) {
      reading
          .faults()
          .add(
              source,
              "the "
                  + role.key()
                  + " have no demands; add them here, or in a second --"
                  + role.key()
                  + " table");
    } else if (!idle.isEmpty()) {
      reading.note(source, "there is no demand in " + Faults.list(idle));
    }
    if (looksLikeRates(stages)) {
      reading.warn(
          source, "inflation is a factor, so these values cut prices; 1.05 is a rise of 5%");
    }
  }

  /** Discounting starts near 1, so values that are all small were probably meant as rates. */
  private static boolean looksLikeRates(List<StageDraft> stages) {
    return stages.stream().anyMatch(stage -> stage.inflation != null)
        && stages.stream().allMatch(stage -> stage.inflation == null || stage.inflation < 0.5);
  }

  StageDraft get(String id, Origin origin) {
    return byId.computeIfAbsent(id, unused -> new StageDraft(origin, id));
  }

  void setDemand(StageDraft stage, Amounts demand, Origin origin) {
    if (demand.size() > 0 && stage.demand.size() > 0) {
      reading
          .faults()
          .add(
              origin,
              "the demands of "
                  + quote(stage.id)
                  + " are in "
                  + stage.origin.source()
                  + " too; keep them in one table");
    } else if (demand.size() > 0) {
      stage.demand = demand;
    }
  }

  private static List<String> ids(Stream<StageDraft> stages) {
    return stages.map(stage -> stage.id).toList();
  }
}
