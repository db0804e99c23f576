package org.faciloc.cli.wording;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Words that read both in a page and in a terminal. Tags stand only in the constant template: the
 * page gets them and the values escaped, the terminal gets the values and no tags.
 */
public final class Markup {
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

  private final String[] pieces;
  private final Object[] values;

  private Markup(String[] pieces, Object[] values) {
    this.pieces = pieces;
    this.values = values;
  }

  /** A constant template with each {@code {}} filled by markup, a list of markup, or text. */
  public static Markup of(String template, Object... values) {
    return new Markup(template.split("\\{}", -1), values);
  }

  /** The parts, with text between them. */
  public static Markup join(String separator, List<?> parts) {
    return of("{}", parts.stream().flatMap(part -> Stream.of(separator, part)).skip(1).toList());
  }

  /** For a page. */
  public String html() {
    return render(this, true);
  }

  /** For a terminal. */
  @Override
  public String toString() {
    return render(this, false);
  }

  private static String render(Object value, boolean html) {
    StringBuilder text = new StringBuilder();
    if (value instanceof Markup markup) {
      for (int k = 0; k < markup.pieces.length; k++) {
        text.append(k == 0 ? "" : render(markup.values[k - 1], html));
        text.append(html ? markup.pieces[k] : markup.pieces[k].replaceAll("<[^>]*>", ""));
      }
    } else if (value instanceof List<?> parts) {
      parts.forEach(part -> text.append(render(part, html)));
    } else {
      return html ? escaped(value.toString()) : value.toString();
    }
    return text.toString();
  }

  private static String escaped(String text) {
    return CONTROLS
        .matcher(text)
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
