package org.faciloc.cli.read.fuzz;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages text. Most edits leave its syntax whole, and so reach the checks behind the parser. */
final class TextDamage {
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(?:\\.\\d++)?");
  private static final Pattern WORD = Pattern.compile("[\\w.-]++");
  private static final Pattern LINE = Pattern.compile(".*+\n");
  private static final Pattern OPENING =
      Pattern.compile("<\\w[^<>]*+(?<!/)>|\\{\"\\w++\": ?|\\w*+ ?[\\[(]");

  /** An XML element or attribute, a JSON member, or a pair of brackets with no other inside. */
  private static final Pattern PART =
      Pattern.compile(
          "<[^<>]++(?<=/)>|<[^<>/]++>[^<]*+</[^<>]++>| [\\w:-]++=(['\"])[^'\"]*+\\1"
              + "|\"\\w++\": ?[^,\\[\\]{}]++,|[\\[{(][^\\[\\]{}()]*+[\\]})],?");

  private static final Pattern VALUE =
      Pattern.compile("\"[^\"\n]*+\"(?!:)|\\[[^\\[\\]]*+]|\\{[^{}]*+}|(?<=: )[\\w.]++");

  private static final List<String> NUMBERS =
      pieces(
          "0|-0|-1|1|2|21|90|180|-181|0.5|1.5|1e-320|1e-30|1e30|2e30|1e308|-1e308|1e999|1e2147483647"
              + "|1e-2147483647|1e99999999999|NaN|Infinity|16384|65536|99999|1048576|1999999|19999999"
              + "|999999999|2147483647|2147483648|-2147483648|9223372036854775807|99999999999999999999"
              + "|007|1,5|1.234,5|50%|1:30|2030-02-30|0x10|1.|.|\331\243");
  private static final List<String> VALUES =
      pieces("null|true|false|0|-1|1e30|\"\"|\" \"|\"x\"|\"1\"|[]|{}|[null]|[[]]|[{}]|\"\\ud800\"");
  private static final List<String> MARKS =
      pieces(
          "|,|;|\t|\n|\r| |\"|'|\\|-|..|:|=|@|#|%|%s|$1|*|(|)|[|]|{|}|<|>|&|&#0;|/|\0|\377|\303\251"
              + "|\360\237\230\200|\357\273\277|Total|N/A|id|demand|probability|site|capacity|__");

  private TextDamage() {}

  private static List<String> pieces(String all) {
    return List.of(all.split("\\|"));
  }

  static String of(String text, Random random) {
    int at = random.nextInt(text.length());
    int end = Math.min(text.length(), at + 1 + random.nextInt(20));
    String before = text.substring(0, at);
    MatchResult word = any(WORD, text, random);
    MatchResult part = any(random.nextInt(3) == 0 ? LINE : PART, text, random);
    return switch (random.nextInt(24)) {
      case 0 -> before;
      case 1 -> before + text.substring(end);
      case 2 -> before + (char) random.nextInt(256) + text.substring(at + 1);
      case 3, 4 -> before + pick(MARKS, random) + text.substring(at);
      case 5, 6 -> replaced(text, word, pick(MARKS, random));
      case 7, 8, 9 -> replaced(text, word, any(WORD, text, random).group());
      case 10 -> text.replace(word.group(), pick(random.nextBoolean() ? MARKS : NUMBERS, random));
      case 11, 12, 13 -> replaced(text, part, "");
      case 14 -> replaced(text, part, part.group().repeat(2));
      case 15 -> replaced(text, part, any(PART, text, random).group());
      case 16, 17 -> replaced(text, any(VALUE, text, random), pick(VALUES, random));
      case 18 -> swollen(text, at, random);
      default -> replaced(text, any(NUMBER, text, random), pick(NUMBERS, random));
    };
  }

  /** Enough repeats to overflow the stack of a parser or a pattern that recurses. */
  private static String swollen(String text, int at, Random random) {
    Pattern kind = List.of(OPENING, WORD, NUMBER, PART).get(random.nextInt(4));
    MatchResult found = any(kind, text, random);
    int start = random.nextBoolean() ? found.start() : at;
    int length = start == at ? 1 + random.nextInt(3) : found.group().length();
    String piece = text.substring(start, Math.min(text.length(), start + length));
    int times = Math.min(9_000, 200_000 / Math.max(1, length));
    return text.substring(0, start) + piece.repeat(times) + text.substring(start);
  }

  /** A match at random, or the first character if there is none. */
  private static MatchResult any(Pattern pattern, String text, Random random) {
    List<MatchResult> matches = pattern.matcher(text).results().toList();
    return matches.isEmpty() ? any(Pattern.compile("(?s)^."), text, random) : pick(matches, random);
  }

  private static String replaced(String text, MatchResult old, String replacement) {
    return text.substring(0, old.start()) + replacement + text.substring(old.end());
  }

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
