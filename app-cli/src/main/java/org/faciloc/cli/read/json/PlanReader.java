package org.faciloc.cli.read.json;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Suggestions;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.plan.FirstStage;

/**
 * Reads the first stage of a plan file: {@code open} and, with periods, the first period's {@code
 * open}. Other fields are passed over, as a plan may carry any figures.
 */
public final class PlanReader {
  private final Set<String> sites;
  private final Map<String, Integer> copies = new LinkedHashMap<>();
  private boolean hasOpen;
  private boolean hasCopies = true;

  private PlanReader(Set<String> sites) {
    this.sites = sites;
  }

  /**
   * Reads a first stage that may open only the given sites.
   *
   * @throws BadInputException with all that is wrong with the file
   */
  public static FirstStage read(TextFile text, String source, List<String> sites)
      throws IOException {
    Faults faults = new Faults();
    PlanReader reader = new PlanReader(new LinkedHashSet<>(sites));
    JsonInput.read(text, source, faults, reader::plan);
    if (!reader.hasOpen) {
      faults.add(source, "there is no \"open\" list; give a plan written by solve --output");
    }
    faults.throwIfAny();
    return reader.hasCopies
        ? FirstStage.ofCopies(reader.copies)
        : FirstStage.ofSites(reader.copies.keySet());
  }

  private void plan(JsonInput in) throws IOException {
    for (String field = in.nextField(); field != null; field = in.nextField()) {
      switch (field) {
        case "format" -> in.format();
        case "open" -> open(in);
        case "periods" -> periods(in);
        default -> in.skip();
      }
    }
  }

  private void periods(JsonInput in) throws IOException {
    if (!in.isList(() -> "periods")) {
      return;
    }
    for (boolean first = true; in.nextItem(); first = false) {
      if (!first) {
        in.skip();
      } else if (in.isObject(() -> "the first period")) {
        for (String field = in.nextField(); field != null; field = in.nextField()) {
          if (field.equals("open")) {
            open(in);
          } else {
            in.skip();
          }
        }
      }
    }
  }

  private void open(JsonInput in) throws IOException {
    hasOpen = true;
    if (!in.isList(() -> "open")) {
      return;
    }
    Shape shape = new Shape(in, "open entry", "site", "copies");
    Set<String> listed = new HashSet<>();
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
    if (site == null) {
      return;
    }
    if (!sites.contains(site)) {
      in.fault(
          "the plan opens "
              + Faults.quote(site)
              + ", which is not a site of the instance"
              + Suggestions.didYouMean(site, sites));
    } else if (!listed.add(site)) {
      in.fault("site " + Faults.quote(site) + " is listed twice; give its copies in one entry");
    } else if (!copies.isEmpty() && hasCopies != (count > 0)) {
      in.fault(
          "site "
              + Faults.quote(site)
              + (count > 0 ? " has" : " has no")
              + " copies, unlike the first; give copies for every site, or for none");
    } else {
      hasCopies = count > 0;
      copies.putIfAbsent(site, count);
    }
  }
}
