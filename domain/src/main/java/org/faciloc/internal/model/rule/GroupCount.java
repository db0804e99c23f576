package org.faciloc.internal.model.rule;

import java.util.List;
import org.faciloc.problem.Group;
import org.faciloc.problem.Problem;

/** The number of a group's sites that are open is within its limits. */
record GroupCount(Group group, int[] sites) implements Rule {
  @Override
  public String field() {
    return "groups";
  }

  @Override
  public String subject() {
    return group.id();
  }

  @Override
  public String describe() {
    String range =
        group.max() == Group.ANY
            ? "at least " + group.min()
            : group.min() == 0
                ? "at most " + group.max()
                : group.min() == group.max()
                    ? "exactly " + group.min()
                    : group.min() + " to " + group.max();
    return "group \""
        + group.id()
        + "\" takes "
        + range
        + " of its "
        + Phrases.count(sites.length, "site");
  }

  @Override
  public void constrain(Constraints constraints) {
    constraints.atMostOpen(sites, group.max());
    constraints.atLeastOpen(sites, group.min());
  }

  @Override
  public Problem removedFrom(Problem problem) {
    return problem.toBuilder()
        .groups(problem.groups().stream().filter(other -> !other.id().equals(group.id())).toList())
        .build();
  }

  @Override
  public List<Remedy> remedies(Problem problem) {
    String named = " of group \"" + group.id() + '"';
    int loosest = Math.max(group.max(), sites.length);
    return List.of(
        Remedy.count(
            "raise the max" + named, group.max(), loosest, n -> with(problem, group.atMost(n))),
        Remedy.count(
            "lower the min" + named, group.min(), 0, n -> with(problem, group.atLeast(n))));
  }

  private Problem with(Problem problem, Group changed) {
    return problem.toBuilder()
        .groups(
            problem.groups().stream()
                .map(old -> old.id().equals(group.id()) ? changed : old)
                .toList())
        .build();
  }
}
