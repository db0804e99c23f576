package org.faciloc.cli.wording;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.Provenance;

/** Puts the library's advice on a problem with no plan in terms of the command line's options. */
public final class Remedies {
  private static final Map<String, String> OPTIONS =
      Map.of(
          "maxSites", "--max-sites",
          "minSites", "--min-sites",
          "maxDistance", "--max-distance",
          "maxCopies", "--max-copies",
          "minLoad", "--min-load",
          "serviceLevel", "--service-level",
          "the budget", "--budget",
          "lower failures", "lower --failures",
          "allow split demand", "let sites share clients with --split");

  /** Quoted ids match too, so that nothing inside them does. */
  private static final Pattern TERM =
      Pattern.compile("\"[^\"]*\"|; |" + String.join("|", OPTIONS.keySet()));

  private Remedies() {}

  /** The facts keep the fields' names; the advice, after the semicolon, names the options. */
  public static String withOptions(String message, Provenance input) {
    // That option sets both limits on the number of sites, and goes with neither of theirs.
    boolean exactSites = input.has("--exact-sites");
    StringBuilder worded = new StringBuilder();
    Matcher term = TERM.matcher(message);
    boolean advice = false;
    while (term.find()) {
      advice |= term.group().equals("; ");
      String word = advice ? OPTIONS.getOrDefault(term.group(), term.group()) : term.group();
      word = advice && exactSites && word.endsWith("-sites") ? "--exact-sites" : word;
      term.appendReplacement(worded, Matcher.quoteReplacement(word));
    }
    return term.appendTail(worded).toString();
  }
}
