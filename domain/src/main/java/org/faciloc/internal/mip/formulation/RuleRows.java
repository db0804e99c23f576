package org.faciloc.internal.mip.formulation;

import java.util.List;
import org.faciloc.internal.mip.program.Name;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.program.Sum;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Constraints;
import org.faciloc.internal.model.rule.Rule;
import org.faciloc.problem.Uncertainty;

/** Turns what a rule states into rows, for every kind of uncertainty. */
final class RuleRows implements Constraints {
  private final ModelBuilder draft;
  private final Program program;
  private final Rule rule;
  private final Sites settled;
  private final Sum spend;
  private final List<ServiceVariables> stages;

  private RuleRows(
      ModelBuilder draft, Rule rule, Sites settled, Sum spend, List<ServiceVariables> stages) {
    this.draft = draft;
    this.program = draft.program;
    this.rule = rule;
    this.settled = settled;
    this.spend = spend;
    this.stages = stages;
  }

  /**
   * Writes the rows of all the problem's rules.
   *
   * @param settled where lower limits on sites hold: up front, or in the last period
   * @param spend what counts towards the budget
   * @param stages the service in each stage; with failures, while nothing has failed
   */
  static void write(ModelBuilder draft, Sites settled, Sum spend, List<ServiceVariables> stages) {
    for (Rule rule : draft.network.rules) {
      rule.constrain(new RuleRows(draft, rule, settled, spend, stages));
    }
  }

  @Override
  public void atMostOpen(int[] sites, int most) {
    for (ServiceVariables flows : most < sites.length ? stages : List.<ServiceVariables>of()) {
      program.atMost(name("_most", flows.sites), flows.sites.count(sites), most);
    }
  }

  @Override
  public void atLeastOpen(int[] sites, int fewest) {
    if (fewest > 0) {
      program.atLeast(name("_fewest", settled), settled.count(sites), fewest);
    }
  }

  @Override
  public void atMostCopies(int site, int most) {
    Network network = draft.network;
    // To open a site without a capacity again, for a lower unit cost, adds no copy.
    if (network.uncertainty == Uncertainty.PERIODS
        && network.capacity[site] == Double.POSITIVE_INFINITY) {
      return;
    }
    for (ServiceVariables flows : stages) {
      Sum copies = flows.sites.copies()[site];
      if (program.most(copies) > most) {
        program.atMost(draft.name(rule.field(), site, flows.sites.stage()), copies, most);
      }
    }
  }

  @Override
  public void atMostSpend(double most) {
    Sum bought = new Sum();
    for (int k = 0; k < spend.size() && most == 0; k++) {
      bought.add(spend.variable(k), 1);
    }
    program.atMost(
        Name.of(rule.field(), "", ""), most > 0 ? spend.per(most) : bought, Math.signum(most));
  }

  @Override
  public void atLeastLoad(int site, double least) {
    for (ServiceVariables flows : least > 0 ? stages : List.<ServiceVariables>of()) {
      if (draft.network.isDown(flows.stage, site)) {
        continue;
      }
      program.atLeast(
          draft.name(rule.field(), site, flows.sites.stage()),
          flows.load[site].per(least).add(flows.sites.open()[site], -1),
          0);
    }
  }

  @Override
  public void atLeastNear(double distance, double share) {
    for (ServiceVariables flows : stages) {
      double least = share * draft.totalDemand(flows.stage);
      if (least > 0) {
        program.atLeast(name("", flows.sites), flows.within(distance).per(least), 1);
      }
    }
  }

  private Name name(String side, Sites when) {
    return Name.of(
        rule.field() + (rule.subject().isEmpty() ? "" : side), rule.subject(), when.stage());
  }
}
