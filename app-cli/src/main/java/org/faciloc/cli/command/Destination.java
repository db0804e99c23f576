package org.faciloc.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.FileFaults;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.write.file.Content;
import org.faciloc.cli.write.file.Reservations;
import org.faciloc.cli.write.file.WholeFiles;

/** Where one option's output goes: a file, or standard output for "-". */
final class Destination {
  private static final Pattern OTHER_FORMAT =
      Pattern.compile(
          "(?is).*\\.(csv|tsv|xlsx?|ods|shp|shx|dbf|prj|gpkg|km[lz]|pdf|docx|pptx|png)");

  private final Path path;
  private final Terminal terminal;

  private Destination(Path path, Terminal terminal) {
    this.path = path;
    this.terminal = terminal;
  }

  /** Checks now, before any work, that the output can be written. */
  static Destination reserve(
      String option, Path path, Reservations reservations, Terminal terminal) {
    if (isStandardOutput(path)) {
      reservations.standardOutput(option);
      terminal.takeOutput();
    } else {
      reservations.file(option, path);
      refuseOtherFormats(option, path);
    }
    return new Destination(path, terminal);
  }

  /** The name does not choose the format, and a file of that name may be the user's own work. */
  private static void refuseOtherFormats(String option, Path path) {
    if (OTHER_FORMAT.matcher(path.toString()).matches()) {
      throw new BadInputException(
          option + " " + path,
          option.equals("--report")
              ? "a report is a web page, so name it .html; a browser prints it as PDF"
              : "this option writes JSON, so name the file .json; --export DIR writes a plan as CSV");
    }
  }

  static boolean isStandardOutput(Path path) {
    return List.of("-", "/dev/stdout").contains(path.toString());
  }

  void write(Content content) throws IOException {
    try {
      if (isStandardOutput(path)) {
        OutputStream out = terminal.takeOutput();
        content.writeTo(out);
        out.flush();
      } else {
        WholeFiles.write(Map.of(path, content));
        terminal.print(List.of("Wrote " + path + "."));
      }
    } catch (IOException e) {
      throw failure(isStandardOutput(path) ? "standard output" : path, e);
    }
  }

  static IOException failure(Object target, IOException cause) {
    return new IOException("Could not write " + target + ": " + FileFaults.reason(cause), cause);
  }
}
