package org.faciloc.cli.read.table.number;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units that may stand beside a number. Multipliers such as k and M are not among them. */
public final class Units {
  private static final Pattern UNIT =
      Pattern.compile(
          "[A-Z]{0,2}\\p{Sc}|[%°]|(?iu:eur|euros?|usd|gbp|chf|jpy|cny|rmb|inr|cad|aud|nzd|brl|mxn"
              + "|pln|czk|huf|sek|nok|dkk|zar|rub|zł|kč|kr\\.?|fr\\.?|ft|rs\\.?|руб\\.?|元|円"
              + "|km|mi|miles?|met(er|re)s?|kg|lbs?|tons?|tonnes?|units?|pcs|pallets?|people"
              + "|hrs?|hours?|mins?|minutes?|sec|deg|degrees)|[thsm]");

  private static final List<Map.Entry<String, Pattern>> DISTANCES =
      spellings("km=km|kilomet(er|re)s?", "miles=mi|miles?", "m=m|met(er|re)s?");
  private static final List<Map.Entry<String, Pattern>> TIMES =
      spellings(
          "minutes=mins?|minutes?|minuten|minutos",
          "hours=h|hrs?|hours?|stunden|heures|horas",
          "seconds=s|secs?|seconds|sekunden");
  private static final List<Map.Entry<String, Pattern>> GOODS =
      spellings(
          "t=t|tons?|tonnes?|tonnen",
          "kg=kg",
          "lb=lbs?",
          "pallets=pallets?|paletten",
          "people=people",
          "cases=cases");
  private static final List<Map.Entry<String, Pattern>> CURRENCIES =
      spellings("€=€|eur|euros?", "$=\\$|us\\$|usd", "£=£|gbp");
  private static final Pattern OTHER_CURRENCY =
      Pattern.compile(
          "[a-z]{0,2}\\p{Sc}|chf|jpy|cny|rmb|inr|cad|aud|nzd|brl|mxn|pln|czk|huf|sek|nok|dkk|zar|rub");

  private Units() {}

  private static List<Map.Entry<String, Pattern>> spellings(String... units) {
    return Stream.of(units)
        .map(unit -> unit.split("=", 2))
        .map(unit -> Map.entry(unit[0], Pattern.compile(unit[1])))
        .toList();
  }

  private static Optional<String> among(List<Map.Entry<String, Pattern>> units, String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return units.stream()
        .filter(unit -> unit.getValue().matcher(lower).matches())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The usual spelling of a unit of length, if the word is one. */
  public static Optional<String> length(String word) {
    return among(DISTANCES, word);
  }

  /** The usual spelling of a unit of travel time, if the word is one. */
  public static Optional<String> time(String word) {
    return among(TIMES, word);
  }

  /** The usual spelling of a unit of demand, if the word is one. */
  public static Optional<String> goods(String word) {
    return among(GOODS, word);
  }

  /** The usual spelling of a currency, if the word is one. */
  public static Optional<String> currency(String word) {
    return among(CURRENCIES, word)
        .or(
            () ->
                Optional.of(word)
                    .filter(code -> OTHER_CURRENCY.matcher(code.toLowerCase(Locale.ROOT)).matches())
                    .map(code -> code.toUpperCase(Locale.ROOT)));
  }

  /** Whether the text is a currency, a percent sign or a common unit of measure. */
  public static boolean isUnit(String text) {
    return UNIT.matcher(text).matches();
  }
}
