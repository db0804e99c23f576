package org.faciloc.cli.read.table.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file whose format is being worked out. */
public final class GridFile {
  private static final int HEAD_BYTES = 4096;

  private final String name;
  private final Path path;
  private final String head;
  private @Nullable List<String> members;

  /** {@code name} is what messages call it, which for a member of an archive is not its path. */
  public GridFile(String name, Path path) throws IOException {
    this.name = name;
    this.path = path;
    if (Files.isRegularFile(path)) {
      try (InputStream in = Files.newInputStream(path)) {
        head = new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
      }
    } else {
      head = "";
    }
  }

  /** What to call it in messages. */
  public String name() {
    return name;
  }

  /** Where it is. */
  public Path path() {
    return path;
  }

  /** The ending of its name, in lower case. */
  public String extension() {
    return extensionOf(String.valueOf(path.getFileName()));
  }

  /** The ending of a name, in lower case. */
  public static String extensionOf(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** A name without its ending. */
  public static String stemOf(String name) {
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** Its first bytes, one in each character. */
  public String head() {
    return head;
  }

  /** Its first words, good enough to find ASCII marks in any Unicode encoding. */
  public String headText() {
    return head.replace("\0", "").replaceFirst("^[\357\273\277\376\377\\s]+", "");
  }

  /** Whether it starts as a zip archive does. */
  public boolean isZip() {
    return head.startsWith("PK\3\4") || head.startsWith("PK\5\6");
  }

  /** Whether it is a zip archive with a member whose name fits a pattern, in any case. */
  public boolean hasMember(String pattern) throws IOException {
    if (members == null && isZip()) {
      try (Zip zip = new Zip(this)) {
        members = zip.names();
      }
    }
    return members != null
        && members.stream().anyMatch(Pattern.compile("(?i)" + pattern).asMatchPredicate());
  }

  /** The file beside it that has the same stem and this ending, in any case. */
  public Optional<Path> sibling(String extension) {
    String stem = stemOf(String.valueOf(path.getFileName()));
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(ending -> path.resolveSibling(stem + "." + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }
}
