package org.faciloc.cli.read.benchmark;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.function.Supplier;
import org.faciloc.cli.read.draft.DistancesDraft;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.InstanceFormat;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.draft.Range;
import org.faciloc.cli.read.draft.SiteNumber;
import org.faciloc.problem.DistanceMatrix;

/** Reads OR-Library files and UflLib's "simple" files. Places are named "1", "2" and so on. */
public final class BenchmarkText {
  private static final String SIMPLE_MARK = "FILE:";

  private final Tokens words;
  private final Draft draft;
  private final boolean capacitated;
  private int siteCount;
  private int clientCount;

  private BenchmarkText(Tokens words, Draft draft, boolean capacitated) {
    this.words = words;
    this.draft = draft;
    this.capacitated = capacitated;
  }

  /** The two formats, told apart by their first word. */
  public static final class Format implements InstanceFormat {
    @Override
    public boolean recognises(Source source) throws IOException {
      Tokens words = new Tokens(new StringReader(source.head()), "");
      return words.next()
          && (words.text().startsWith(SIMPLE_MARK)
              || (!Double.isNaN(words.number()) && words.next() && !Double.isNaN(words.number())));
    }

    @Override
    public void read(Source source, Draft draft) throws IOException {
      try (Reader reader = source.text().reader()) {
        new BenchmarkText(new Tokens(reader, source.name()), draft, source.capacitated())
            .file(source.name());
      }
    }
  }

  private void file(String source) throws IOException {
    advance(() -> "the number of sites");
    double[][] costs = words.text().startsWith(SIMPLE_MARK) ? simple() : orLibrary();
    if (words.next()) {
      draft.faults.add(
          words.origin(),
          Faults.quote(words.text()) + " follows the last cost; check that there are " + sizes());
    }
    if (draft.faults.isEmpty()) {
      draft.useDistances(
          DistancesDraft.inOrderOf(draft, Origin.of(source), DistanceMatrix.of(costs)));
    }
  }

  private double[][] simple() throws IOException {
    if (capacitated) {
      draft.faults.add(
          words.origin(),
          "this format has no capacities; leave out --hard-capacities and --soft-capacities");
    }
    if (words.text().equals(SIMPLE_MARK)) {
      advance(() -> "the name after " + SIMPLE_MARK);
    }
    do {
      advance(() -> "the number of sites");
    } while (Double.isNaN(words.number()));
    readSizes();
    expect(0, () -> "the number after the two sizes");
    double[][] costs = new double[siteCount][];
    for (int i = 0; i < siteCount; i++) {
      expect(i + 1, () -> "the number of site " + (draft.sites.size() + 1));
      PlaceDraft site = place(i);
      site.set(SiteNumber.OPENING_COST, amount(() -> "the opening cost of site " + site.id));
      draft.sites.add(site);
      costs[i] = amounts(clientCount, " from site " + site.id);
    }
    for (int j = 0; j < clientCount; j++) {
      draft.clients.add(place(j));
    }
    return costs;
  }

  private double[][] orLibrary() throws IOException {
    readSizes();
    boolean hasCapacities = false;
    for (int i = 0; i < siteCount; i++) {
      hasCapacities |= readSite(i);
    }
    if (hasCapacities && !capacitated) {
      draft.notes.add(
          "The file's capacities and demands are ignored; --hard-capacities or --soft-capacities uses them.");
    }
    double[][] byClient = new double[clientCount][];
    for (int j = 0; j < clientCount; j++) {
      byClient[j] = readClient(j);
    }
    double[][] costs = new double[siteCount][clientCount];
    for (int j = 0; j < clientCount; j++) {
      for (int i = 0; i < siteCount; i++) {
        costs[i][j] = byClient[j][i];
      }
    }
    return costs;
  }

  /** Returns whether the site has a capacity: 0 and the word "capacity" both stand for none. */
  private boolean readSite(int i) throws IOException {
    Supplier<String> what = () -> "the capacity of site " + (i + 1);
    advance(what);
    PlaceDraft site = place(i);
    double capacity = words.text().equalsIgnoreCase("capacity") ? 0 : checked(what);
    if (capacitated && capacity > 0) {
      site.set(SiteNumber.CAPACITY, capacity);
    }
    site.set(SiteNumber.OPENING_COST, amount(() -> "the opening cost of site " + site.id));
    draft.sites.add(site);
    return capacity > 0;
  }

  /** Returns the client's distances. The file gives the cost of serving all its demand. */
  private double[] readClient(int j) throws IOException {
    double demand = amount(() -> "the demand of client " + (j + 1));
    PlaceDraft client = place(j);
    draft.clients.add(client);
    double[] costs = amounts(siteCount, " of client " + client.id);
    if (capacitated) {
      client.demand = demand;
      for (int i = 0; i < siteCount && demand > 0; i++) {
        costs[i] /= demand;
      }
    }
    return costs;
  }

  private PlaceDraft place(int index) {
    return new PlaceDraft(words.origin(), String.valueOf(index + 1));
  }

  private void readSizes() throws IOException {
    siteCount = size("sites", Limit.SITES);
    advance(() -> "the number of clients");
    clientCount = size("clients", Limit.CLIENTS);
    Limit.DISTANCES.check((long) siteCount * clientCount, words.origin());
  }

  private int size(String what, Limit limit) {
    double size = words.number();
    if (!(size >= 1 && size == Math.rint(size))) {
      throw draft.faults.fatal(
          words.origin(),
          "the number of "
              + what
              + " is "
              + Faults.quote(words.text())
              + ", but it must be a whole number, 1 or more");
    }
    limit.check((long) size, words.origin());
    return (int) size;
  }

  private String sizes() {
    return siteCount + " sites and " + clientCount + " clients, as the file's first numbers say";
  }

  private void expect(int wanted, Supplier<String> what) throws IOException {
    advance(what);
    if (words.number() != wanted) {
      throw draft.faults.fatal(
          words.origin(),
          what.get()
              + " is "
              + Faults.quote(words.text())
              + ", but it must be "
              + wanted
              + "; is a number missing, or one too many, before it?");
    }
  }

  private double[] amounts(int count, String owner) throws IOException {
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      int ordinal = k + 1;
      values[k] = amount(() -> "cost " + ordinal + owner);
    }
    return values;
  }

  private double amount(Supplier<String> what) throws IOException {
    advance(what);
    return checked(what);
  }

  private double checked(Supplier<String> what) {
    double value = words.number();
    if (Double.isNaN(value)) {
      draft.faults.add(
          words.origin(),
          what.get() + " is " + Faults.quote(words.text()) + ", which is not a number");
    } else if (!Range.AMOUNT.holds(value)) {
      draft.faults.add(words.origin(), what.get() + " " + Range.AMOUNT.broken(value));
    }
    return value;
  }

  private void advance(Supplier<String> what) throws IOException {
    if (!words.next()) {
      throw draft.faults.fatal(
          words.origin(),
          "the file ends before "
              + what.get()
              + (clientCount > 0 ? "; check that there are " + sizes() : ""));
    }
  }
}
