package org.faciloc.cli.read.format.layer;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.FileFaults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Notes;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.read.format.xml.Xml;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.cli.read.table.grid.CellText;
import org.faciloc.cli.read.table.grid.Grid;
import org.faciloc.cli.read.table.grid.Row;
import org.jspecify.annotations.Nullable;

/** The placemarks of a KML file by folder, streamed. A first pass finds their columns. */
final class KmlDocument {
  private static final String NO_FOLDER = "other placemarks";

  private final String name;
  private final TextFile text;
  private final Predicate<String> namesRole;
  private final Map<String, Set<String>> columnsByFolder = new LinkedHashMap<>();
  private final Set<String> numberFields = new HashSet<>();
  private long placemarks;
  private boolean hasLinks;

  private record Folder(int depth, String name, boolean hasRole) {}

  private interface Visitor {
    boolean visit(String folder, Xml placemark) throws IOException;
  }

  KmlDocument(String name, TextFile text, Predicate<String> namesRole) {
    this.name = name;
    this.text = text;
    this.namesRole = namesRole;
    walk(
        (folder, xml) -> {
          Set<String> columns =
              columnsByFolder.computeIfAbsent(folder, unused -> new LinkedHashSet<>());
          columns.addAll(new Placemark(xml, name, false).properties().keySet());
          Limit.PROPERTIES.check(columns.size(), name);
          Limit.SHEETS.check(columnsByFolder.size(), name);
          Limit.FEATURES.check(++placemarks, name);
          return true;
        });
    if (placemarks == 0) {
      throw new BadInputException(
          name,
          hasLinks
              ? "this only links to a map elsewhere, which is never fetched; export the map's own data as KML"
              : "there are no placemarks in it");
    }
  }

  Set<String> folders() {
    return columnsByFolder.keySet();
  }

  /** A placemark belongs to the nearest folder that is named for a role, or else to the nearest. */
  private void walk(Visitor visitor) {
    Deque<Folder> open = new ArrayDeque<>();
    try (Xml xml = new Xml(withoutLeadingSpace(text.reader()), name)) {
      int container = -1;
      String folder = NO_FOLDER;
      while (xml.next()) {
        while (!open.isEmpty() && open.element().depth >= xml.depth()) {
          open.pop();
          folder = nearest(open);
        }
        container = xml.depth() <= container ? -1 : container;
        switch (xml.name()) {
          case "Folder", "Document" -> container = xml.depth();
          case "name" -> {
            if (xml.depth() == container + 1) {
              String title = CellText.tidy(xml.text());
              open.push(new Folder(container, title, container > 2 && namesRole.test(title)));
              // A folder has one name, so no more are open than elements can nest.
              container = -1;
              folder = nearest(open);
            }
          }
          case "SimpleField" -> {
            if (xml.attribute("type").matches("(xsd:)?(u?int|u?short|float|double)")) {
              numberFields.add(CellText.tidy(xml.attribute("name")));
              Limit.PROPERTIES.check(numberFields.size(), name);
            }
          }
          case "NetworkLink" -> hasLinks = true;
          case "Placemark" -> {
            if (!visitor.visit(folder, xml)) {
              return;
            }
          }
          default -> {}
        }
      }
    } catch (IOException e) {
      throw new BadInputException(
          name, FileFaults.reason(e) + "; mend the file, or export it again");
    }
  }

  /** The outermost name is the map's title, which says nothing of the folders in it. */
  private static String nearest(Deque<Folder> open) {
    List<String> names = open.stream().map(Folder::name).filter(title -> !title.isEmpty()).toList();
    return open.stream()
        .filter(Folder::hasRole)
        .map(Folder::name)
        .findFirst()
        .orElse(
            open.isEmpty() || open.element().depth <= 2 || names.isEmpty()
                ? NO_FOLDER
                : names.get(0));
  }

  private static Reader withoutLeadingSpace(Reader text) throws IOException {
    java.io.PushbackReader reader = new java.io.PushbackReader(new BufferedReader(text));
    int first = reader.read();
    while (first >= 0 && Character.isWhitespace(first)) {
      first = reader.read();
    }
    if (first >= 0) {
      reader.unread(first);
    }
    return reader;
  }

  /** The placemarks of one folder, or all of them. */
  Grid layer(@Nullable String folder) {
    Map<String, Integer> columns = new LinkedHashMap<>(Map.of(Grid.GEOMETRY, 0));
    columnsByFolder.forEach(
        (title, names) -> {
          if (folder == null || folder.equals(title)) {
            names.forEach(column -> columns.putIfAbsent(column, columns.size()));
          }
        });
    Limit.PROPERTIES.check(columns.size() - 1L, name);
    return new Layer(folder, columns);
  }

  private final class Layer implements Grid {
    private final @Nullable String folder;
    private final Map<String, Integer> columns;

    Layer(@Nullable String folder, Map<String, Integer> columns) {
      this.folder = folder;
      this.columns = columns;
    }

    @Override
    public void read(Predicate<Row> visitor) {
      if (visitor.test(FeatureRow.header(columns.keySet()))) {
        walk(
            (title, xml) -> {
              if (folder != null && !folder.equals(title)) {
                xml.skip();
                return true;
              }
              return pass(xml, visitor);
            });
      }
    }

    private boolean pass(Xml xml, Predicate<Row> visitor) throws IOException {
      long line = xml.line();
      Placemark placemark = new Placemark(xml, name, true);
      FeatureRow row = new FeatureRow(columns.size());
      placemark
          .properties()
          .forEach(
              (key, value) ->
                  row.put(columns.getOrDefault(key, 0), value, numberFields.contains(key)));
      row.shape(placemark.shape(), CoordinateSystem.WGS84);
      return row.passTo(visitor, line);
    }

    @Override
    public String name() {
      return folder == null ? name : name + "#" + folder;
    }

    @Override
    public boolean startsWithHeader() {
      return true;
    }

    @Override
    public Optional<TextFile> text() {
      return Optional.of(text);
    }

    @Override
    public void tell(Notes notes) {
      if (folder == null && folders().size() > 1) {
        notes.note(
            name,
            "the folders "
                + Faults.list(folders())
                + " were read as one table; "
                + name
                + "#FOLDER names one");
      }
      if (hasLinks) {
        notes.warn(
            name, "its links to other maps were not followed; export all data into one file");
      }
    }
  }
}
