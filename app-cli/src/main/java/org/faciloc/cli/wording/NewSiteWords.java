package org.faciloc.cli.wording;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.problem.Location;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/** What is said about sites that may stand at any point. */
public final class NewSiteWords {
  /** Why such a plan is never called the best. */
  public static final String UNPROVED =
      "New sites may stand anywhere, so nothing is proved: a better plan may exist at other points.";

  private static final int DEGREE_DECIMALS = 5;
  private static final int PLANE_DIGITS = 7;

  private NewSiteWords() {}

  /** Each new site's coordinates and the nearest named place. */
  public static List<Markup> places(Problem problem, Assumptions units) {
    return problem.newSites().stream()
        .map(
            added ->
                Markup.of(
                    "<b>{}</b> at {}, {} <bdi>{}</bdi>.",
                    added.site().id(),
                    coordinates(added.site()),
                    added.distance() < 1e-9
                        ? "the same point as"
                        : Words.distance(added.distance(), units) + " from",
                    Words.name(added.nearest().label())))
        .toList();
  }

  private static String coordinates(Site site) {
    if (site.location() instanceof Location.Geographic at) {
      return "lat "
          + rounded(at.lat(), DEGREE_DECIMALS)
          + ", lon "
          + rounded(at.lon(), DEGREE_DECIMALS);
    }
    Location.Plane at = (Location.Plane) requireNonNull(site.location());
    double size = Math.max(Math.abs(at.x()), Math.abs(at.y()));
    int decimals =
        size == 0 ? 0 : Math.max(0, PLANE_DIGITS - 1 - (int) Math.floor(Math.log10(size)));
    return "x " + rounded(at.x(), decimals) + ", y " + rounded(at.y(), decimals);
  }

  private static String rounded(double value, int decimals) {
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
