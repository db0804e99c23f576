package org.faciloc.cli.read.table.grid;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.FileFaults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.encoding.TextFile;
import org.jspecify.annotations.Nullable;

/** Opens files as grids, by what they hold, and closes them together. */
public final class GridFiles implements AutoCloseable {
  private final GridFormats formats;
  private final @Nullable Charset codePage;
  private final @Nullable Character separator;
  private final Function<String, Optional<?>> roleByName;
  private final Map<Path, List<Part>> opened = new HashMap<>();
  private final Deque<Closeable> resources = new ArrayDeque<>();

  /**
   * One grid of a file.
   *
   * @param sheet the name of its sheet or layer; empty if the file has only the one grid
   * @param visibility whether it is read without being named
   * @param grid its rows
   */
  public record Part(String sheet, Visibility visibility, Grid grid) {
    /** A grid that is in plain view. */
    public Part(String sheet, Grid grid) {
      this(sheet, Visibility.SHOWN, grid);
    }
  }

  /** Whether a part is read without being named. */
  public enum Visibility {
    SHOWN,
    /** The workbook hides it, and the user is told so. */
    HIDDEN,
    /** Its rows are among those of another part. */
    SUBSET
  }

  /**
   * Takes the values of {@code --encoding} and {@code --delimiter}, where given.
   *
   * @param roleByName the role that a name such as "depots" speaks of, if any
   */
  public GridFiles(
      GridFormats formats,
      @Nullable Charset codePage,
      @Nullable Character separator,
      Function<String, Optional<?>> roleByName) {
    this.formats = formats;
    this.codePage = codePage;
    this.separator = separator;
    this.roleByName = roleByName;
  }

  /** The sheets or layers of a file, or its one grid. */
  public List<Part> open(Path path) {
    List<Part> parts = opened.get(path);
    if (parts == null) {
      parts = open(path.toString(), path);
      opened.put(path, parts);
    }
    return parts;
  }

  /** The same for a file that messages call by another name. */
  public List<Part> open(String name, Path path) {
    try {
      GridFile file = new GridFile(name, path);
      Limit.FILE_BYTES.check(Files.size(path), name);
      Optional<GridFormat> format = formats.of(file);
      if (format.isPresent()) {
        return format.get().open(file, this);
      }
      if (Files.isDirectory(path)) {
        throw new BadInputException(name, "this is a folder, but one table is needed here");
      }
      return List.of(new Part("", TextGrids.of(name, TextFile.of(path, codePage), separator)));
    } catch (IOException e) {
      throw name.equals(path.toString())
          ? FileFaults.unreadable(path, e)
          : new BadInputException(name, FileFaults.reason(e));
    }
  }

  /** The formats that can be opened. */
  public GridFormats formats() {
    return formats;
  }

  /** The code page that the user named, if any. */
  public @Nullable Charset codePage() {
    return codePage;
  }

  /** The role that a name speaks of, to be compared with that of another name. */
  public Optional<?> roleByName(String name) {
    return roleByName.apply(name);
  }

  /** Keeps something open until all tables are read. */
  public <T extends Closeable> T keep(T resource) {
    resources.push(resource);
    return resource;
  }

  @Override
  public void close() {
    try {
      while (!resources.isEmpty()) {
        resources.pop().close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
