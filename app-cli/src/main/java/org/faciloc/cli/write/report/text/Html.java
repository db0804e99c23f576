package org.faciloc.cli.write.report.text;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A piece of markup. Values enter only through {@link #of}, which escapes them. */
public final class Html {

  private static final Pattern HOLE = Pattern.compile("\\{}");
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** A constant template with each {@code {}} filled by markup, a list of markup, or text. */
  public static Html of(String template, Object... values) {
    StringBuilder filled = new StringBuilder();
    Matcher holes = HOLE.matcher(template);
    for (int k = 0; holes.find(); k++) {
      holes.appendReplacement(filled, Matcher.quoteReplacement(markup(values[k])));
    }
    return new Html(holes.appendTail(filled).toString());
  }

  private static String markup(Object value) {
    if (value instanceof Html html) {
      return html.markup;
    }
    if (value instanceof List<?> parts) {
      return String.join("", parts.stream().map(Html::markup).toList());
    }
    return CONTROLS
        .matcher(value.toString())
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  @Override
  public String toString() {
    return markup;
  }
}
