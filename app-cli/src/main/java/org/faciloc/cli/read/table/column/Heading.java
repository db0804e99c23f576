package org.faciloc.cli.read.table.column;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faciloc.cli.read.table.number.Units;

/**
 * The name of a column, file or sheet, apart from its case, spacing, accents and unit.
 *
 * @param text as written
 * @param words its words in lower case, without the unit, with a space between them
 * @param key the same words run together
 * @param aside the other words: its unit, and whatever stands in brackets
 * @param per the word after "per" or a stroke, as in "rent per sq ft"; empty if there is none
 */
public record Heading(String text, String words, String key, List<String> aside, String per) {
  private static final int LONGEST = 200;
  private static final String PER = "per|pro|par|por|je";
  private static final String GOODS =
      "(?:unit|t|ton|tonne|kg|lb|item|pallet|piece|case|order|stuck|einheit|palette|unite|unidad|tonelada)s?";
  private static final String YEAR =
      "year|yr|y|a|annum|annual|annually|yearly|pa|jahr|jahrlich(?:e[rs]?)?|an|annee|annuel(?:le)?|ano|anual";
  private static final String MONTH =
      "month|mo|mth|monthly|monat|monatlich(?:e[rs]?)?|mois|mensuel(?:le)?|mes|mensual";
  private static final String WEEK = "week|wk|weekly|woche|semaine|semana";
  private static final String DAY = "day|d|daily|tag|jour|dia";
  private static final List<Map.Entry<String, Pattern>> SPANS =
      List.of(
          Map.entry("year", Pattern.compile(YEAR + "|jahres.+")),
          Map.entry("quarter", Pattern.compile("quarter|quarterly|quartal|trimestre")),
          Map.entry("month", Pattern.compile(MONTH + "|monats.+")),
          Map.entry("week", Pattern.compile(WEEK + "|wochen.+")),
          Map.entry("day", Pattern.compile(DAY + "|tages.+")),
          Map.entry("period", Pattern.compile(Vocabulary.PERIOD)));

  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern BRACKETS = Pattern.compile("(?<=.)[(\\[].*");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");
  private static final Pattern PER_WORD = Pattern.compile(PER);
  private static final Pattern GOODS_WORD = Pattern.compile(GOODS);
  private static final Pattern PER_UNIT =
      Pattern.compile("(?i)(" + PER + "|/)[ _-]*" + GOODS + "\\b");
  private static final Pattern UNIT_WORD =
      Pattern.compile(
          PER
              + "|in|en|k|dd|pct|percent|wgs|year|yr|annum|pa|month|week|day|seconds|secs|thousands?|millions?|000s?"
              + "|jahr|monat|woche|an|annee|mois|semaine|jour|ano|mes|semana|dia"
              + "|kilomet(?:er|re)s?|minuten|minutos|stunden|heures|horas|sekunden");

  /** What follows such a word is part of a name, as in "Scenario M". */
  private static final Pattern NAMING =
      Pattern.compile(
          Vocabulary.SCENARIO
              + "|"
              + Vocabulary.PERIOD
              + "|"
              + Vocabulary.SITE
              + "|"
              + Vocabulary.CLIENT);

  /** After these, "min" is the least and not minutes. */
  private static final Pattern BOUNDED =
      Pattern.compile(".*(?:capac|kapaz|throughput|durchsatz|load|volume|demand).*");

  private static final Pattern MULTIPLIER =
      Pattern.compile(
          "(?i)thousand|million|(?<!\\d)1?[,.']?000|\\b[km](\\p{Sc}|eur|usd)|[(\\p{Sc}][km]\\b(?<!\\(m)");

  /** Takes a name apart. */
  public static Heading of(String text) {
    String plain =
        ACCENTS
            .matcher(Normalizer.normalize(start(text), Normalizer.Form.NFKD))
            .replaceAll("")
            .replace("ß", "ss")
            .replaceAll("(?i)\\bp\\. ?a\\b", "pa");
    List<String> words =
        split(BRACKETS.matcher(PER_UNIT.matcher(plain).replaceAll(" ")).replaceAll(""));
    while (words.size() > 1 && endsWithUnit(words)) {
      words.remove(words.size() - 1);
    }
    List<String> aside = split(plain.replace("/", " per "));
    String per = "";
    for (int k = aside.size() - 2; k > 0; k--) {
      per = PER_WORD.matcher(aside.get(k)).matches() ? aside.get(k + 1) : per;
    }
    words.forEach(aside::remove);
    return new Heading(
        text, String.join(" ", words), String.join("", words), List.copyOf(aside), per);
  }

  /** As much of the text as can be a name. A pattern that backtracks must be given no more. */
  public String start() {
    return start(text);
  }

  private static String start(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST));
  }

  private static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    WORD_BREAK
        .splitAsStream(text)
        .filter(word -> !word.isEmpty())
        .forEach(word -> words.add(word.toLowerCase(Locale.ROOT)));
    return words;
  }

  private static boolean endsWithUnit(List<String> words) {
    String last = words.get(words.size() - 1);
    String before = words.get(words.size() - 2);
    if (last.equals("84")) {
      return before.equals("wgs");
    }
    return isUnit(last)
        && !(words.size() == 2 && NAMING.matcher(before).matches())
        && !(last.equals("min") && BOUNDED.matcher(before).matches());
  }

  static boolean isUnit(String word) {
    return Units.isUnit(word) || UNIT_WORD.matcher(word).matches();
  }

  /** Whether the whole name fits a pattern, with or without the spaces between its words. */
  public boolean fits(Pattern pattern) {
    return pattern.matcher(key).matches() || pattern.matcher(words).matches();
  }

  /** Every word, those of the unit too. */
  public Stream<String> allWords() {
    return Stream.concat(Stream.of(words.split(" ")), aside.stream());
  }

  /** Whether some word, in the unit or not, fits a pattern. */
  public boolean mentions(Pattern word) {
    return allWords().anyMatch(word.asMatchPredicate());
  }

  /** Whether it says "per unit" or the like, which sets a unit cost apart. */
  public boolean perUnit() {
    return GOODS_WORD.matcher(per).matches();
  }

  /** The time that each number covers, such as "year"; empty if the name does not say. */
  public String span() {
    // A short word is a time only after "per": "Depot A" is not yearly.
    return allWords()
        .filter(word -> word.length() > 3 || word.equals(per) || word.equals("pa"))
        .map(Heading::spanNamedBy)
        .filter(span -> !span.isEmpty())
        .findFirst()
        .orElse("");
  }

  static String spanNamedBy(String word) {
    return SPANS.stream()
        .filter(span -> span.getValue().matcher(word).matches())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  /** Whether it says that the numbers below are in thousands or millions. */
  boolean hasMultiplier() {
    return MULTIPLIER.matcher(text).find();
  }
}
