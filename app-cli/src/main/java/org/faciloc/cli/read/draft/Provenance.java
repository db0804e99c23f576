package org.faciloc.cli.read.draft;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What the writers know of the input, beyond the problem itself.
 *
 * @param title what to call it in a heading
 * @param files every file and folder that was read
 * @param options those that shaped the problem, as they were typed
 * @param assumptions how it was understood
 * @param geography what a map needs
 */
public record Provenance(
    String title,
    List<Path> files,
    List<String> options,
    Assumptions assumptions,
    Geography geography) {
  /** For a problem that was read from no file. */
  public static final Provenance NONE =
      new Provenance("Faciloc plan", List.of(), List.of(), Assumptions.NONE, Geography.NONE);

  /** The same, with further options. */
  public Provenance with(List<String> more) {
    return new Provenance(
        title,
        files,
        Stream.concat(options.stream(), more.stream()).toList(),
        assumptions,
        geography);
  }

  /** Whether the option of this long name is among them. */
  public boolean has(String option) {
    return options.stream().anyMatch(typed -> typed.split(" ", 2)[0].equals(option));
  }

  /** A text for other readers, to whom the folders of this machine mean nothing. */
  public String withoutFolders(String text) {
    String bare = text;
    for (Path file :
        files.stream().sorted(Comparator.comparingInt(path -> -path.getNameCount())).toList()) {
      bare =
          bare.replace(
              file.toString(), Objects.requireNonNullElse(file.getFileName(), file).toString());
    }
    return bare;
  }
}
