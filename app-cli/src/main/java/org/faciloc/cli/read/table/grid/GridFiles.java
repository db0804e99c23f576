package org.faciloc.cli.read.table.grid;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.FileFaults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.encoding.TextFile;
import org.jspecify.annotations.Nullable;

/** Opens files as grids, by what they hold, and closes them together. */
public final class GridFiles implements AutoCloseable {
  private static final Pattern SHAPE_FIRST =
      Pattern.compile("(?i)\\s*(SRID=\\d+;)?(MULTI)?(POINT|POLYGON)\\s*Z?M?\\s*\\(");

  private final @Nullable Charset codePage;
  private final @Nullable Character separator;
  private final Map<Path, Workbook> workbooks = new HashMap<>();

  /**
   * One grid of a file.
   *
   * @param sheet the name of its sheet; empty if the file is not a workbook
   * @param hidden whether the workbook hides it
   * @param grid its rows
   */
  public record Part(String sheet, boolean hidden, Grid grid) {}

  /** Takes the values of {@code --encoding} and {@code --delimiter}, where given. */
  public GridFiles(@Nullable Charset codePage, @Nullable Character separator) {
    this.codePage = codePage;
    this.separator = separator;
  }

  /** The sheets of a workbook, or the one grid of any other file. */
  public List<Part> open(Path path) {
    String name = path.toString();
    try {
      if (Files.isDirectory(path)) {
        throw new BadInputException(name, "this is a folder, but one table is needed here");
      }
      Limit.FILE_BYTES.check(Files.size(path), name);
      if (isWorkbook(path)) {
        return workbooks.computeIfAbsent(path, unused -> new Workbook(name, path)).sheets();
      }
      return List.of(new Part("", false, text(name, TextFile.of(path, codePage))));
    } catch (IOException e) {
      throw FileFaults.unreadable(path, e);
    }
  }

  private Grid text(String name, TextFile text) throws IOException {
    String start = DelimitedText.start(text);
    if (start.stripLeading().startsWith("{") || name.toLowerCase(Locale.ROOT).endsWith("json")) {
      return GeoJson.read(name, text);
    }
    if (SHAPE_FIRST.matcher(start).lookingAt()) {
      return Features.ofShapes(name, text);
    }
    return new DelimitedText(name, text, separator);
  }

  /** Whether a file is packed as a workbook is, whatever it is called. */
  public static boolean isWorkbook(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
    }
  }

  @Override
  public void close() {
    try {
      for (Workbook workbook : workbooks.values()) {
        workbook.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
