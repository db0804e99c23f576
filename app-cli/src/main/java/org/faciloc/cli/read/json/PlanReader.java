package org.faciloc.cli.read.json;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Suggestions;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/**
 * Reads the first stage of a plan file: {@code open} and {@code closed}, with those of the first
 * period. An existing site stays open unless it is closed. Other fields are passed over, as a plan
 * may carry any figures.
 */
public final class PlanReader {
  private final Problem problem;
  private final Set<String> sites = new LinkedHashSet<>();
  private final Set<String> closed = new LinkedHashSet<>();
  private final Map<String, Integer> copies = new LinkedHashMap<>();
  private boolean hasOpen;
  private boolean hasCopies = true;

  private PlanReader(Problem problem) {
    this.problem = problem;
    problem.sites().forEach(site -> sites.add(site.id()));
  }

  /**
   * Reads a first stage of a problem.
   *
   * @throws BadInputException with all that is wrong with the file
   */
  public static FirstStage read(TextFile text, String source, Problem problem) throws IOException {
    Faults faults = new Faults();
    PlanReader reader = new PlanReader(problem);
    JsonInput.read(text, source, faults, reader::plan);
    if (!reader.hasOpen) {
      faults.add(source, "there is no \"open\" list; give a plan written by solve --output");
    }
    faults.throwIfAny();
    for (Site site : problem.sites()) {
      if (site.existing() && site.mayClose()) {
        reader.copies.putIfAbsent(site.id(), 1);
      }
    }
    reader.copies.keySet().removeAll(reader.closed);
    return reader.hasCopies
        ? FirstStage.ofCopies(reader.copies)
        : FirstStage.ofSites(reader.copies.keySet());
  }

  private void plan(JsonInput in) throws IOException {
    Set<String> open = new HashSet<>();
    Set<String> closing = new HashSet<>();
    for (String field = in.nextField(); field != null; field = in.nextField()) {
      switch (field) {
        case "format" -> in.format();
        case "open" -> open(in, open);
        case "closed" -> closed(in, closing);
        case "periods" -> periods(in);
        default -> in.skip();
      }
    }
    closing.stream()
        .filter(open::contains)
        .sorted()
        .forEach(
            site ->
                in.fault("site " + Faults.quote(site) + " is both open and closed; list it once"));
  }

  private void closed(JsonInput in, Set<String> listed) throws IOException {
    if (!in.isList(() -> "closed")) {
      return;
    }
    while (in.nextItem()) {
      String id = in.text(() -> "a closed site");
      if (id == null || !isKnown(in, "closes", id)) {
        continue;
      }
      Site site = problem.sites().get(problem.siteIndex(id));
      if (site.existing() && !site.mayClose()) {
        in.fault(
            "the plan closes "
                + Faults.quote(id)
                + ", which must stay open; give it a closing cost, as with --closing-cost 0");
      }
      listed.add(id);
      closed.add(id);
    }
  }

  private boolean isKnown(JsonInput in, String verb, String site) {
    if (!sites.contains(site)) {
      in.fault(
          "the plan "
              + verb
              + " "
              + Faults.quote(site)
              + ", which is not a site of the instance"
              + Suggestions.didYouMean(site, sites));
    }
    return sites.contains(site);
  }

  private void periods(JsonInput in) throws IOException {
    if (!in.isList(() -> "periods")) {
      return;
    }
    for (boolean first = true; in.nextItem(); first = false) {
      if (!first) {
        in.skip();
      } else if (in.isObject(() -> "the first period")) {
        plan(in);
      }
    }
  }

  private void open(JsonInput in, Set<String> listed) throws IOException {
    hasOpen = true;
    if (!in.isList(() -> "open")) {
      return;
    }
    Shape shape = new Shape(in, "open entry", "site", "copies");
    while (in.nextItem()) {
      if (shape.begin()) {
        entry(in, shape, listed);
      }
    }
  }

  private void entry(JsonInput in, Shape shape, Set<String> listed) throws IOException {
    String site = null;
    int count = 0;
    while (shape.next()) {
      if (shape.field().equals("site")) {
        site = in.text(shape);
      } else {
        count = in.whole(shape, 1);
      }
    }
    shape.require("site");
    if (site == null || !isKnown(in, "opens", site)) {
      return;
    }
    if (!listed.add(site)) {
      in.fault("site " + Faults.quote(site) + " is listed twice; give its copies in one entry");
    } else if (!copies.isEmpty() && hasCopies != (count > 0)) {
      in.fault(
          "site "
              + Faults.quote(site)
              + (count > 0 ? " has" : " has no")
              + " copies, unlike the first; give copies for every site, or for none");
    } else {
      hasCopies = count > 0;
      // As in FirstStage.of: the first period adds to the copies of an existing site.
      copies.merge(site, count, problem.hasCapacities() ? Integer::sum : (held, more) -> held);
    }
  }
}
