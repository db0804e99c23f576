package org.faciloc.cli.read.table.number;

import java.util.regex.Pattern;

/** The units that may stand beside a number. Multipliers such as k and M are not among them. */
public final class Units {
  private static final Pattern UNIT =
      Pattern.compile(
          "[A-Z]{0,2}\\p{Sc}|[%°]|(?iu:eur|euros?|usd|gbp|chf|jpy|cny|rmb|inr|cad|aud|nzd|brl|mxn"
              + "|pln|czk|huf|sek|nok|dkk|zar|rub|zł|kč|kr\\.?|fr\\.?|ft|rs\\.?|руб\\.?|元|円"
              + "|km|mi|miles?|met(er|re)s?|kg|lbs?|tons?|tonnes?|units?|pcs|pallets?|people"
              + "|hrs?|hours?|mins?|minutes?|sec|deg|degrees)|[thsm]");

  private Units() {}

  /** Whether the text is a currency, a percent sign or a common unit of measure. */
  public static boolean isUnit(String text) {
    return UNIT.matcher(text).matches();
  }
}
