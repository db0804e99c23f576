package org.faciloc.cli.read.draft;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faciloc.problem.Group;

/**
 * Builds the groups: those of an instance, those of a table's column, and the sizes of each site.
 */
final class Groups {
  private final Draft draft;
  private final Settings settings;
  private final List<SiteOption> options;

  Groups(Draft draft, Settings settings, List<SiteOption> options) {
    this.draft = draft;
    this.settings = settings;
    this.options = options;
  }

  List<Group> build() {
    Map<String, List<String>> ofColumn = new LinkedHashMap<>();
    Map<String, List<String>> ofSizes = new LinkedHashMap<>();
    for (SiteOption option : options) {
      PlaceDraft place = draft.sites.get(option.position());
      for (String id : option.facts().groups.isEmpty() ? place.groups : option.facts().groups) {
        ofColumn.computeIfAbsent(id, unused -> new ArrayList<>()).add(option.id());
      }
      if (option.sized()) {
        ofSizes
            .computeIfAbsent("sizes of " + place.id, unused -> new ArrayList<>())
            .add(option.id());
      }
    }
    Set<String> named = new LinkedHashSet<>(ofColumn.keySet());
    List<Group> groups = listed(ofColumn);
    draft.groups.forEach(group -> named.add(group.id()));
    checkOptions(named, ofColumn.keySet());
    ofColumn.forEach(
        (id, sites) -> {
          if (!limits(id, GroupLimits.NONE).equals(GroupLimits.NONE)) {
            groups.add(group(id, sites, limits(id, GroupLimits.NONE)));
          }
        });
    ofSizes.forEach((id, sites) -> groups.add(group(id, sites, GroupLimits.AT_MOST_ONE)));
    return groups;
  }

  /** The groups that the input lists. A column that names one gives its sites instead. */
  private List<Group> listed(Map<String, List<String>> ofColumn) {
    Map<String, List<String>> idsByName = new HashMap<>();
    for (SiteOption option : options) {
      idsByName
          .computeIfAbsent(draft.sites.get(option.position()).id, unused -> new ArrayList<>())
          .add(option.id());
    }
    Map<String, Origin> seen = new HashMap<>();
    List<Group> groups = new ArrayList<>();
    for (GroupDraft group : draft.groups) {
      Origin earlier = seen.putIfAbsent(group.id(), group.origin());
      if (group.id().isBlank() || earlier != null) {
        draft.faults.add(
            group.origin(),
            earlier == null
                ? "the id of a group is empty"
                : Finishing.repeated("group " + quote(group.id()), earlier));
        continue;
      }
      List<String> replaced = ofColumn.remove(group.id());
      groups.add(
          group(
              group.id(),
              replaced != null ? replaced : members(group, idsByName),
              limits(group.id(), group.limits())));
    }
    return groups;
  }

  private List<String> members(GroupDraft group, Map<String, List<String>> idsByName) {
    Set<String> members = new LinkedHashSet<>();
    for (String site : group.sites()) {
      List<String> ids = idsByName.get(site);
      if (ids == null || !members.addAll(ids)) {
        draft.faults.add(
            group.origin(),
            "group "
                + quote(group.id())
                + " lists "
                + quote(site)
                + (ids != null
                    ? " twice; keep one"
                    : ", which is not a site" + Suggestions.didYouMean(site, idsByName.keySet())));
      }
    }
    return List.copyOf(members);
  }

  private void checkOptions(Set<String> named, Set<String> ofColumn) {
    String known =
        named.isEmpty()
            ? "there are no groups; give the sites a column called group, or name one with --column sites.group=HEADER"
            : "the groups are " + Faults.list(named);
    for (String id : settings.groups.keySet()) {
      if (!named.contains(id)) {
        draft.faults.add(
            "--group", quote(id) + " is named, but " + known + Suggestions.didYouMean(id, named));
      }
    }
    boolean anyFree =
        !ofColumn.isEmpty()
            || draft.groups.stream().anyMatch(group -> group.limits().equals(GroupLimits.NONE));
    if (settings.perGroup != null && !anyFree) {
      draft.faults.add(
          "--per-group",
          named.isEmpty() ? known : "every group has its own limits; change those with --group");
    }
    if (settings.perGroup == null && settings.groups.isEmpty() && !ofColumn.isEmpty()) {
      draft.notes.add("The groups limit nothing, as neither --group nor --per-group is given.");
    }
  }

  private GroupLimits limits(String id, GroupLimits own) {
    return settings.groups.getOrDefault(
        id, own.equals(GroupLimits.NONE) && settings.perGroup != null ? settings.perGroup : own);
  }

  private static Group group(String id, List<String> sites, GroupLimits limits) {
    return new Group(id, sites, limits.min(), limits.max());
  }
}
