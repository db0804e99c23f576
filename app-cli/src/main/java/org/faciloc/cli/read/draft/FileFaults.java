package org.faciloc.cli.read.draft;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Why a file could not be read or written, without the names of Java's classes. */
public final class FileFaults {
  private static final int MOST_NEIGHBOURS = 10_000;

  private FileFaults() {}

  /** The cause, as a phrase. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return reason != null ? reason : "the system gave no reason";
  }

  /** The fault of a file or folder that cannot be read, with the name probably meant. */
  public static BadInputException unreadable(Path path, IOException cause) {
    return new BadInputException(path, reason(cause) + (Files.exists(path) ? "" : neighbour(path)));
  }

  private static String neighbour(Path missing) {
    try (Stream<Path> files =
        Files.list(Objects.requireNonNull(missing.toAbsolutePath().getParent()))) {
      List<String> names =
          files
              .limit(MOST_NEIGHBOURS)
              .map(file -> String.valueOf(file.getFileName()))
              .sorted()
              .toList();
      return Suggestions.didYouMean(String.valueOf(missing.getFileName()), names);
    } catch (IOException e) {
      return "";
    }
  }
}
