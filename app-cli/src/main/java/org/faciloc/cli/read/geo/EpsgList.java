package org.faciloc.cli.read.geo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.faciloc.cli.read.geo.CoordinateSystem.Kind;
import org.jspecify.annotations.Nullable;

/** Looks up systems and datums in the EPSG dataset that Proj4J ships. */
final class EpsgList {
  private static final int FIRST_ESRI_CODE = 37_000;
  private static final String GRAD = "9105";
  private static final Pattern DATUM = Pattern.compile("\\+(towgs84|datum)=\\S+");
  private static final Pattern UNIT = Pattern.compile("\\+(?:units|to_meter)=(\\S+)");
  private static final Set<Integer> WEB_MERCATOR_ALIASES = Set.of(900_913, 102_100, 102_113);
  private static final Map<Integer, CoordinateSystem> FOUND = new ConcurrentHashMap<>();

  private record Entry(String name, String parameters) {}

  private EpsgList() {}

  static CoordinateSystem system(int code) {
    return FOUND.computeIfAbsent(WEB_MERCATOR_ALIASES.contains(code) ? 3857 : code, EpsgList::read);
  }

  private static CoordinateSystem read(int code) {
    Entry entry = entry(code);
    String id = (code >= FIRST_ESRI_CODE && entry != null ? "ESRI:" : "EPSG:") + code;
    if (entry == null || entry.parameters.contains("+proj=geocent")) {
      return CoordinateSystem.unknown(id, id);
    }
    String name = id + " (" + entry.name + ")";
    Reprojection reprojection = Reprojection.of(entry.parameters);
    if (!entry.parameters.contains("+proj=longlat")) {
      return new CoordinateSystem(id, name, Kind.PLANE, metres(entry.parameters), reprojection);
    }
    boolean inGrads =
        entry.parameters.contains("+pm=")
            && GRAD.equals(
                find("gcs.csv", row -> row.get(0).equals(String.valueOf(code)), "UOM_CODE"));
    return new CoordinateSystem(id, name, Kind.GEOGRAPHIC, inGrads ? 0.9 : 1, reprojection);
  }

  private static double metres(String parameters) {
    Matcher unit = UNIT.matcher(parameters);
    String given = unit.find() ? unit.group(1) : "m";
    return switch (given) {
      case "m" -> 1;
      case "km" -> 1000;
      case "ft" -> 0.3048;
      case "us-ft" -> 1200.0 / 3937;
      default -> Character.isDigit(given.charAt(0)) ? Double.parseDouble(given) : Double.NaN;
    };
  }

  /** The PROJ parameter that ties a datum to WGS 84, by its EPSG or Esri name; else empty. */
  static String datumShift(String name) {
    String key = SystemText.key(name);
    if (key.matches("d?(wgs(19)?84|etrs1989|northamerican1983)")) {
      return "+towgs84=0,0,0";
    }
    String datum =
        find(
            "gdal_datum.csv",
            row ->
                Stream.of("DATUM_NAME", "ESRI_DATUM_NAME")
                    .anyMatch(
                        field -> row.isSet(field) && SystemText.key(row.get(field)).equals(key)),
            "DATUM_CODE");
    String code = find("gcs.csv", row -> row.get("DATUM_CODE").equals(datum), "COORD_REF_SYS_CODE");
    Entry entry = code == null || key.isEmpty() ? null : entry(Integer.parseInt(code));
    Matcher shift = DATUM.matcher(entry == null ? "" : entry.parameters);
    return shift.find() ? shift.group() : "";
  }

  /** The list has a comment with each system's name above the line of its parameters. */
  private static @Nullable Entry entry(int code) {
    String start = "<" + code + ">";
    try (BufferedReader lines = open(code >= FIRST_ESRI_CODE ? "nad/esri" : "nad/epsg")) {
      String above = "";
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith(start)) {
          return new Entry(
              above.replace("#", "").strip(),
              line.substring(start.length()).replace("<>", "").strip());
        }
        above = line;
      }
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable String find(String table, Predicate<CSVRecord> wanted, String field) {
    try (CSVParser rows = CSVFormat.RFC4180.builder().setHeader().get().parse(open(table))) {
      return rows.stream().filter(wanted).findFirst().map(row -> row.get(field)).orElse(null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static BufferedReader open(String name) {
    InputStream in = EpsgList.class.getResourceAsStream("/proj4/" + name);
    return new BufferedReader(new InputStreamReader(Objects.requireNonNull(in, name), UTF_8));
  }
}
