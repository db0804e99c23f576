package org.faciloc.internal.mip.formulation;

import java.util.Arrays;
import java.util.List;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.plan.Plan;

/** The model without uncertainty: sites, and one service. */
final class CertainDemand implements Formulation {
  private final ModelBuilder draft;
  private final UpFront upFront;
  private final ServiceVariables flows;

  CertainDemand(ModelBuilder draft) {
    this.draft = draft;
    upFront = new UpFront(draft);
    flows = new ServiceVariables(draft, 0, upFront.sites, upFront.sources(), true);
    draft.program.charge(flows.cost, 1);
    RuleRows.write(draft, upFront.sites, upFront.spend, List.of(flows));
  }

  @Override
  public Program program() {
    return draft.program;
  }

  @Override
  public Plan plan(double[] values) {
    Assignment assignment = new Assignment(draft.network, flows, values);
    int[] copies = new int[draft.network.sites];
    Arrays.setAll(copies, i -> upFront.copies(i, assignment.copiesNeeded(i), values));
    return Plan.assigned(draft.network.problem, copies, assignment.siteOf)
        .withShares(assignment.shares());
  }
}
