package org.faciloc.cli.read.table.column;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faciloc.cli.read.table.number.Units;

/**
 * The name of a column, file or sheet, apart from its case, spacing, accents and unit.
 *
 * @param text as written
 * @param words its words in lower case, without the unit, with a space between them
 * @param key the same words run together
 * @param perUnit whether it says "per unit" or the like, which sets a unit cost apart
 */
public record Heading(String text, String words, String key, boolean perUnit) {
  private static final int LONGEST = 200;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern BRACKETS = Pattern.compile("(?<=.)[(\\[].*");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");
  private static final Pattern PER_UNIT =
      Pattern.compile("(?i)(per|/)[ _-]*(unit|t|ton|tonne|kg|item|pallet|piece|case|order)s?\\b");
  private static final Pattern UNIT_WORD =
      Pattern.compile(
          "in|per|k|dd|pct|percent|wgs|84|year|yr|annum|month|week|day|seconds|thousands?|millions?|000s?");
  private static final Pattern MULTIPLIER =
      Pattern.compile(
          "(?i)thousand|million|(?<!\\d)1?[,.']?000|\\b[km](\\p{Sc}|eur|usd)|[(\\p{Sc}][km]\\b(?<!\\(m)");

  /** Takes a name apart. */
  public static Heading of(String text) {
    String start = text.substring(0, Math.min(text.length(), LONGEST));
    String plain =
        ACCENTS.matcher(Normalizer.normalize(start, Normalizer.Form.NFKD)).replaceAll("");
    Matcher perUnit = PER_UNIT.matcher(plain);
    String bare = BRACKETS.matcher(perUnit.replaceAll(" ")).replaceAll("");
    List<String> words = new ArrayList<>();
    WORD_BREAK
        .splitAsStream(bare)
        .filter(word -> !word.isEmpty())
        .forEach(word -> words.add(word.toLowerCase(Locale.ROOT)));
    while (words.size() > 1 && isUnit(words.get(words.size() - 1))) {
      words.remove(words.size() - 1);
    }
    return new Heading(
        text, String.join(" ", words), String.join("", words), perUnit.reset().find());
  }

  private static boolean isUnit(String word) {
    return Units.isUnit(word) || UNIT_WORD.matcher(word).matches();
  }

  /** Whether the whole name fits a pattern, with or without the spaces between its words. */
  public boolean fits(Pattern pattern) {
    return pattern.matcher(key).matches() || pattern.matcher(words).matches();
  }

  /** Whether it says that the numbers below are in thousands or millions. */
  boolean hasMultiplier() {
    return MULTIPLIER.matcher(text).find();
  }
}
