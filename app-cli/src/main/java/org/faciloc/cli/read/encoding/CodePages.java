package org.faciloc.cli.read.encoding;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Judges text that was read as windows-1252 for want of a named code page. No file says which code
 * page it is in, but text in another one comes out as words that no Western language spells.
 */
public final class CodePages {
  /** The code page that is assumed. */
  public static final Charset WESTERN = Charset.forName("windows-1252");

  private static final List<String> CANDIDATES =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "IBM850",
          "x-MacRoman",
          "Shift_JIS",
          "GBK",
          "UTF-8");

  private static final Pattern WORD = Pattern.compile("[A-Za-z[^\\x00-\\x7F]]+");
  private static final String ACCENTED = "[À-ÖØ-öø-ÿŒœŠšŽž]";

  private static final Pattern FOREIGN =
      Pattern.compile(
          String.join(
              "|",
              // Signs and letters that are rare in the West and common letters elsewhere.
              "[\\x{FFFD}ƒ„†‡ˆ‰‹›˜‚Ÿ¤¦¨¬¯¸¹¼¾ÐðÞþÝý]",
              // A sign inside a word, or at the start of one.
              "\\p{L}[£¥§©«®±²³µ¶ªº»½×÷¢•…™€°]\\p{L}|[£¥³ªº½×÷¢]\\p{L}{2}|\\p{L}{3}[£¥³½¿¡×÷¢]",
              "\\p{L}[¿¡“”‘]\\p{L}",
              // Whole words in another script.
              ACCENTED + "{3}|^" + ACCENTED + "{2}$",
              // Capitals inside a word: Mac and DOS code pages, or UTF-8 read byte by byte.
              "\\p{Ll}[À-ÖØ-ÞŒŠŽ]|[ÃÂ][^\\p{L}]|^[ß-öø-ÿœšž]\\p{Lu}",
              // Central European and Baltic letters, where the West does not put their twins.
              "(?iu:ñ(?![aeiouáéíóú])|õ(?!e)|ã(?![oes]|$)|[ìù]\\p{L}|^œ[^iu]|œ$|[cz]ê|[sz]æ$)"));

  private CodePages() {}

  /** Why a text may be in another code page, if it may. */
  public static Optional<String> doubtAbout(String text) {
    if (text.chars().allMatch(c -> c < 0x80)) {
      return Optional.empty();
    }
    for (Matcher words = WORD.matcher(text); words.find(); ) {
      if (FOREIGN.matcher(words.group()).find()) {
        return Optional.of(
            "the text is not UTF-8 and its code page cannot be told: it could be "
                + readings(words.group())
                + ". Name the code page with --encoding, or save the file as UTF-8.");
      }
    }
    return Optional.empty();
  }

  private static String readings(String word) {
    String start = word.substring(0, Math.min(word.length(), 24));
    Map<String, String> pageByReading = new LinkedHashMap<>();
    pageByReading.put(start, WESTERN.name());
    for (String page : CANDIDATES) {
      if (Charset.isSupported(page) && start.indexOf(0xFFFD) < 0) {
        String reading = new String(start.getBytes(WESTERN), Charset.forName(page));
        if (reading.chars().allMatch(Character::isLetter)) {
          pageByReading.putIfAbsent(reading, page);
        }
      }
    }
    return pageByReading.entrySet().stream()
        .limit(5)
        .map(entry -> '"' + entry.getKey() + "\" (" + entry.getValue() + ")")
        .collect(Collectors.joining(" or "));
  }
}
