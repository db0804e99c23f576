package org.faciloc.cli.read.table.number;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A latitude or longitude as an atlas writes it: 45.5N, W 73.6 or 45°30'15"N.
 *
 * @param value in degrees, negative to the south and the west
 * @param hemisphere N, S, E or W; empty if it has none
 */
public record Degrees(double value, String hemisphere) {
  private static final String AMOUNT = "\\d{1,3}(?:[.,]\\d{1,20})?";
  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?i)(?<before>[NSEW-]?) ?(?<degrees>"
              + AMOUNT
              + ")"
              + "(?:[°º] ?(?:(?<minutes>"
              + AMOUNT
              + ")['′’] ?(?:(?<seconds>"
              + AMOUNT
              + ")(?:[\"″”]|''))?)?)?"
              + " ?(?<after>[NSEW]?)");

  /** Reads a cell; null if it is not written this way. */
  public static @Nullable Degrees of(String text) {
    Matcher parts = WRITTEN.matcher(text);
    if (!parts.matches()) {
      return null;
    }
    String side = (parts.group("before") + parts.group("after")).toUpperCase(Locale.ROOT);
    double minutes = amount(parts, "minutes");
    double seconds = amount(parts, "seconds");
    if (side.length() > 1 || minutes >= 60 || seconds >= 60) {
      return null;
    }
    double size = amount(parts, "degrees") + minutes / 60 + seconds / 3600;
    return new Degrees(side.matches("[SW-]") ? -size : size, side.replace("-", ""));
  }

  private static double amount(Matcher parts, String group) {
    return Double.parseDouble(Objects.toString(parts.group(group), "0").replace(',', '.'));
  }
}
