package org.faciloc.cli.read.table.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.faciloc.cli.read.draft.FileFaults;

/** The formats that tables may come in. Whatever none of them claims is read as text. */
public final class GridFormats {
  private static final List<String> TEXT = List.of("csv", "tsv", "tab", "wkt");

  private final List<GridFormat> formats;

  /** The first format to recognise a file reads it. */
  public GridFormats(Set<GridFormat> formats) {
    this.formats = List.copyOf(formats);
  }

  /** How readily a file with this ending is taken for a table; empty if it is not. */
  public Optional<GridFormat.Standing> standing(String extension) {
    if (TEXT.contains(extension)) {
      return Optional.of(GridFormat.Standing.TABLE);
    }
    return formats.stream()
        .filter(format -> format.extensions().contains(extension))
        .map(GridFormat::standing)
        .findFirst();
  }

  /** Whether some format knows a file by its content. */
  public boolean recognises(Path path) {
    try {
      return recognising(new GridFile(path.toString(), path)).isPresent();
    } catch (IOException e) {
      throw FileFaults.unreadable(path, e);
    }
  }

  Optional<GridFormat> of(GridFile file) throws IOException {
    return recognising(file)
        .or(() -> formats.stream().filter(format -> format.resembles(file)).findFirst());
  }

  private Optional<GridFormat> recognising(GridFile file) throws IOException {
    for (GridFormat format : formats) {
      if (format.recognises(file)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }
}
