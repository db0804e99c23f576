package org.faciloc.cli.read.format.layer;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.read.table.grid.GridFile;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.faciloc.cli.read.table.grid.GridFormat;

/** KML, as Google Earth and My Maps write it. A KMZ file is an archive that holds one. */
public final class KmlFormat implements GridFormat {
  private static final Pattern ROOT = Pattern.compile("(?s)(?=<).*<(\\w+:)?kml[\\s>].*");
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w-]*)");

  @Override
  public List<String> extensions() {
    return List.of("kml");
  }

  @Override
  public Standing standing() {
    return Standing.LAYER;
  }

  @Override
  public boolean recognises(GridFile file) {
    return ROOT.matcher(file.headText()).matches()
        || (file.extension().equals("kml") && file.headText().startsWith("<"));
  }

  /**
   * Folders are tables of their own if they are named for different roles, and else just tidiness.
   */
  @Override
  public List<GridFiles.Part> open(GridFile file, GridFiles files) throws IOException {
    Matcher declared = DECLARED.matcher(file.headText());
    boolean legacy =
        declared.lookingAt()
            && !declared.group(1).matches("(?i)utf.*")
            && Charset.isSupported(declared.group(1));
    TextFile text =
        TextFile.of(file.path(), legacy ? Charset.forName(declared.group(1)) : files.codePage());
    KmlDocument document =
        new KmlDocument(file.name(), text, folder -> files.roleByName(folder).isPresent());
    Set<String> folders = document.folders();
    boolean apart =
        folders.stream().map(files::roleByName).filter(Optional::isPresent).distinct().count() > 1;
    List<GridFiles.Part> parts = new ArrayList<>();
    if (!apart) {
      parts.add(new GridFiles.Part("", document.layer(null)));
    }
    for (String folder : folders) {
      parts.add(
          new GridFiles.Part(
              folder,
              apart ? GridFiles.Visibility.SHOWN : GridFiles.Visibility.SUBSET,
              document.layer(folder)));
    }
    return parts;
  }
}
