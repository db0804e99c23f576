package org.faciloc.cli.read.table.shape;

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

  Side other() {
    return this == SITES ? CLIENTS : SITES;
  }
}
