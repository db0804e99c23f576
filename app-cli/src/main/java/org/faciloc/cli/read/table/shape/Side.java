package org.faciloc.cli.read.table.shape;

import java.util.Locale;
import java.util.regex.Pattern;
import org.faciloc.cli.read.table.column.Heading;
import org.faciloc.cli.read.table.column.Vocabulary;
import org.jspecify.annotations.Nullable;

/** One of the two sides that a distance joins. */
public enum Side {
  SITES,
  CLIENTS;

  private static final Pattern SITE_FIRST = startingWith(Vocabulary.SITE);
  private static final Pattern CLIENT_FIRST = startingWith(Vocabulary.CLIENT);

  private static final Pattern SITE = Pattern.compile(Vocabulary.SITE + "(?:id|name)?");
  private static final Pattern CLIENT = Pattern.compile(Vocabulary.CLIENT + "(?:id|name)?|demand");
  private static final Pattern SERVICE = Pattern.compile(Vocabulary.SERVICE);
  private static final Pattern HOME = Pattern.compile(Vocabulary.HOME + "|" + Vocabulary.AREA);

  /** The {@link #lean} of a word that can only mean a site. */
  static final int SURE = 2;

  private static Pattern startingWith(String noun) {
    return Pattern.compile(noun + "(?: .*|id|name)?");
  }

  /** The side that a label such as "Warehouse" or "Customer 7" names, if it names one. */
  static @Nullable Side namedBy(String label) {
    Heading heading = Heading.of(label);
    if (heading.fits(SITE_FIRST)) {
      return SITES;
    }
    return heading.fits(CLIENT_FIRST) ? CLIENTS : null;
  }

  /** How much a label suggests a site, from {@link #SURE} down to its negative for a client. */
  static int lean(String label) {
    int lean = 0;
    // In "customer site" the first noun counts, and in "school district" the last.
    for (String word : Heading.of(label).words().split(" ", -1)) {
      if (SITE.matcher(word).matches()) {
        return SURE;
      }
      if (CLIENT.matcher(word).matches()) {
        return -SURE;
      }
      lean = SERVICE.matcher(word).matches() ? 1 : HOME.matcher(word).matches() ? -1 : lean;
    }
    return lean;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  Side other() {
    return this == SITES ? CLIENTS : SITES;
  }
}
