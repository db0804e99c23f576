package org.faciloc.cli.read.benchmark;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.DistancesDraft;
import org.faciloc.cli.read.draft.Draft;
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

  private static final int FEWEST_ON_A_LINE = 5;

  private final Tokens words;
  private final NumberText text;
  private final Draft draft;
  private final boolean capacitated;
  private boolean siteToALine = true;
  private int siteCount;
  private int clientCount;

  private BenchmarkText(Tokens words, Draft draft, boolean capacitated) {
    this.words = words;
    this.draft = draft;
    this.text = new NumberText(words, draft.faults);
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
    text.advance(() -> "the number of sites");
    double[][] costs = words.text().startsWith(SIMPLE_MARK) ? simple() : orLibrary();
    text.end("the last cost");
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
      text.advance(() -> "the name after " + SIMPLE_MARK);
    }
    do {
      text.advance(() -> "the number of sites");
    } while (Double.isNaN(words.number()));
    readSizes();
    text.expect(0, () -> "the number after the two sizes");
    double[][] costs = new double[siteCount][];
    for (int i = 0; i < siteCount; i++) {
      text.expect(i + 1, () -> "the number of site " + (draft.sites.size() + 1));
      PlaceDraft site = place(i);
      site.set(SiteNumber.OPENING_COST, text.amount(() -> "the opening cost of site " + site.id));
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
    return readCosts();
  }

  /** Returns the distances. The file gives the cost of serving all of a client's demand. */
  private double[][] readCosts() throws IOException {
    int width = siteCount + 1;
    double[][] rows = new double[clientCount][width];
    BitSet startsLine = new BitSet();

    for (int j = 0; j < clientCount; j++) {
      String client = " of client " + (j + 1);
      for (int k = 0; k < width; k++) {
        int ordinal = k;
        rows[j][k] = text.amount(() -> (ordinal == 0 ? "the demand" : "cost " + ordinal) + client);
        startsLine.set(j * width + k, words.startsLine());
        if (k == 0) {
          draft.clients.add(place(j));
        }
      }
    }
    int afterDemands = 2 + clientCount;
    if (!siteToALine
        && siteCount >= FEWEST_ON_A_LINE
        && IntStream.range(0, 3)
            .allMatch(k -> words.followsEmptyLine(afterDemands + k * siteCount))) {
      throw draft.faults.fatal(
          draft.source,
          "its empty lines show lists of demands, capacities and prices, as in Avella and Boccia's files, which are not read; give them as tables");
    }
    boolean bySite = siteToALine && isBrokenBySite(startsLine);
    if (bySite) {
      draft.notes.note(
          draft.source,
          "its lines show all the demands and then a row of costs for each site, as in Holmberg's files");
    }
    double[][] costs = new double[siteCount][clientCount];
    for (int j = 0; j < clientCount; j++) {
      double demand = bySite ? rows[j / width][j % width] : rows[j][0];
      draft.clients.get(j).demand = capacitated ? (Double) demand : null;
      for (int i = 0; i < siteCount; i++) {
        int at = bySite ? (i + 1) * clientCount + j : j * width + i + 1;
        costs[i][j] = rows[at / width][at % width] / (capacitated && demand > 0 ? demand : 1);
      }
    }
    return costs;
  }

  /** Holmberg's layout has as many numbers as OR-Library's, so only the line breaks tell it. */
  private boolean isBrokenBySite(BitSet startsLine) {
    return startsLine.nextSetBit(1) >= FEWEST_ON_A_LINE
        && IntStream.rangeClosed(0, siteCount).allMatch(i -> startsLine.get(i * clientCount))
        && !IntStream.range(0, clientCount).allMatch(j -> startsLine.get(j * (siteCount + 1)));
  }

  /** Returns whether the site has a capacity: 0 and the word "capacity" both stand for none. */
  private boolean readSite(int i) throws IOException {
    Supplier<String> what = () -> "the capacity of site " + (i + 1);
    text.advance(what);
    PlaceDraft site = place(i);
    siteToALine &= words.startsLine();
    double capacity =
        words.text().equalsIgnoreCase("capacity") ? 0 : text.checked(what, Range.AMOUNT);
    if (capacitated && capacity > 0) {
      site.set(SiteNumber.CAPACITY, capacity);
    }
    site.set(SiteNumber.OPENING_COST, text.amount(() -> "the opening cost of site " + site.id));
    draft.sites.add(site);
    return capacity > 0;
  }

  private PlaceDraft place(int index) {
    return new PlaceDraft(words.origin(), String.valueOf(index + 1));
  }

  private void readSizes() throws IOException {
    siteCount = text.size("sites", Limit.SITES);
    clientCount = text.nextSize("clients", Limit.CLIENTS);
    Limit.DISTANCES.check((long) siteCount * clientCount, words.origin());
    text.expects(
        siteCount + " sites and " + clientCount + " clients, as the file's first numbers say");
  }

  private double[] amounts(int count, String owner) throws IOException {
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      int ordinal = k + 1;
      values[k] = text.amount(() -> "cost " + ordinal + owner);
    }
    return values;
  }
}
