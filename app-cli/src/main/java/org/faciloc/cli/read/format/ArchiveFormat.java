package org.faciloc.cli.read.format;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.FileFaults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.table.grid.GridFile;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.faciloc.cli.read.table.grid.GridFormat;
import org.faciloc.cli.read.table.grid.GridFormats;
import org.faciloc.cli.read.table.grid.Zip;

/** A zip archive of shapefiles or other tables, or a KMZ file. Its files are read as sheets. */
public final class ArchiveFormat implements GridFormat {
  private static final String INSIDE = "!/";
  private static final Set<String> SIDECARS = Set.of("dbf", "shx", "prj", "cpg");

  @Override
  public List<String> extensions() {
    return List.of("zip", "kmz", "shz");
  }

  @Override
  public Standing standing() {
    return Standing.LAST_RESORT;
  }

  @Override
  public boolean recognises(GridFile file) {
    return file.isZip();
  }

  @Override
  public List<GridFiles.Part> open(GridFile file, GridFiles files) throws IOException {
    if (file.name().contains(INSIDE)) {
      throw new BadInputException(
          file.name(), "this is an archive inside an archive; unpack it first");
    }
    List<GridFiles.Part> parts = new ArrayList<>();
    try (Zip zip = new Zip(file)) {
      List<String> tables = tables(zip.names(), files.formats());
      if (tables.isEmpty()) {
        throw new BadInputException(
            file.name(),
            "this archive holds no table, workbook or map layer"
                + (zip.names().isEmpty() ? "" : ", only " + Faults.list(zip.names())));
      }
      Limit.SHEETS.check(tables.size(), file.name());
      Scratch folder = files.keep(new Scratch());
      BadInputException firstFault = null;
      for (String member : tables) {
        String stem = GridFile.stemOf(member.substring(member.lastIndexOf('/') + 1));
        Path copy = unpack(zip, member, folder, file.name());
        try {
          List<GridFiles.Part> inside = files.open(file.name() + INSIDE + member, copy);
          for (GridFiles.Part part : inside) {
            boolean unnamed =
                part.sheet().isEmpty()
                    || (inside.size() == 1 && files.roleByName(stem).isPresent());
            parts.add(
                new GridFiles.Part(unnamed ? stem : part.sheet(), part.visibility(), part.grid()));
          }
        } catch (BadInputException e) {
          // The doc.kml of a KMZ file may only link to the layers beside it.
          if (!member.equalsIgnoreCase("doc.kml")) {
            throw e;
          }
          firstFault = e;
        }
      }
      if (parts.isEmpty() && firstFault != null) {
        throw firstFault;
      }
    }
    return parts;
  }

  private static List<String> tables(List<String> members, GridFormats formats) {
    Set<String> shapefiles =
        members.stream()
            .filter(member -> GridFile.extensionOf(member).equals("shp"))
            .map(member -> GridFile.stemOf(member).toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    return members.stream()
        .filter(member -> !member.matches("(?s)(.*/)?(__MACOSX/.*|(\\.|~\\$)[^/]*)"))
        .filter(
            member ->
                formats
                    .standing(GridFile.extensionOf(member))
                    .filter(s -> s != Standing.LAST_RESORT)
                    .isPresent())
        .filter(
            member ->
                !GridFile.extensionOf(member).equals("dbf")
                    || !shapefiles.contains(GridFile.stemOf(member).toLowerCase(Locale.ROOT)))
        .toList();
  }

  /** Copies are named here, so that no name in the archive can lead out of the folder. */
  private static Path unpack(Zip zip, String member, Scratch folder, String name)
      throws IOException {
    String extension = GridFile.extensionOf(member);
    String stem = String.valueOf(folder.copies.size());
    try {
      for (String sidecar : extension.matches("shp|dbf") ? SIDECARS : Set.<String>of()) {
        String beside = GridFile.stemOf(member) + "." + sidecar;
        if (!sidecar.equals(extension) && zip.has(beside)) {
          folder.copy(zip, beside, stem + "." + sidecar);
        }
      }
      return folder.copy(zip, member, stem + "." + extension);
    } catch (ZipException | EOFException e) {
      throw new BadInputException(
          name, "the archive is damaged: " + FileFaults.reason(e) + "; copy it again");
    }
  }

  /** A private temporary folder. */
  private static final class Scratch implements Closeable {
    private final Path folder;
    private final List<Path> copies = new ArrayList<>();

    Scratch() throws IOException {
      folder = Files.createTempDirectory("faciloc");
      folder.toFile().deleteOnExit();
    }

    Path copy(Zip zip, String member, String name) throws IOException {
      Path copy = folder.resolve(name);
      copies.add(copy);
      copy.toFile().deleteOnExit();
      try (InputStream in = zip.open(member)) {
        Files.copy(in, copy);
      }
      return copy;
    }

    @Override
    public void close() throws IOException {
      for (Path copy : copies) {
        Files.deleteIfExists(copy);
      }
      Files.delete(folder);
    }
  }
}
