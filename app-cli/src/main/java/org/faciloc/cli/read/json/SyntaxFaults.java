package org.faciloc.cli.read.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import org.faciloc.cli.read.draft.Limit;

/** Puts the parser's complaints in words meant for users, with the likely fix. */
public final class SyntaxFaults {
  private SyntaxFaults() {}

  /** The fault, without its place. */
  public static String describe(JsonProcessingException e) {
    String message = String.valueOf(e.getOriginalMessage());
    if (e instanceof StreamConstraintsException) {
      if (message.contains("nesting")) {
        return Limit.JSON_NESTING.exceeded();
      }
      return message.startsWith("Number")
          ? "a number has too many digits"
          : Limit.TEXT_LENGTH.exceeded();
    }
    if (message.contains("end-of-input")) {
      return "the JSON ends before all its brackets and quotes are closed; is the file cut short?";
    }
    return "this is not valid JSON: " + cause(message);
  }

  private static String cause(String message) {
    if (message.contains("comment") || message.contains("('/'") || message.contains("('#'")) {
      return "comments are not allowed; remove them";
    }
    if (message.contains("('`'")) {
      return "this mark (`) belongs to a Markdown code fence; keep only the JSON inside it";
    }
    if (message.startsWith("Unexpected character ('}'")
        || message.startsWith("Unexpected character (']'")) {
      return "something is missing before the closing bracket; is there a comma too many?";
    }
    if (message.contains("('''") || message.contains("double-quote")) {
      return "a field's name or a text must start here, in straight double quotes (\")";
    }
    if (message.contains("expecting comma")) {
      return "a comma is missing before this, or a quote inside a text lacks its backslash";
    }
    // The rest of a message names the parser's own settings and classes.
    return message
        .replaceAll(
            "(?s)(: was expecting \\(JSON| \\(JSON String|: enable `| \\(consider enabling| \\(for \\w+ starting| in \\[Source|\n).*",
            "")
        .replaceAll(" \\(code [^)]*\\)+", ")");
  }
}
