package org.faciloc.cli.read.format.layer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.encoding.CodePages;
import org.faciloc.cli.read.table.grid.CellText;
import org.jspecify.annotations.Nullable;

/** The .dbf file that holds a shapefile's columns. */
final class DbaseTable {
  private static final int BLOCK = 32;
  private static final int END_OF_FIELDS = 0x0D;

  /** The code pages that the header can name. Its "ANSI" says nothing, and is left out. */
  private static final Map<Integer, Integer> LANGUAGE_DRIVERS =
      Map.ofEntries(
          Map.entry(0x01, 437),
          Map.entry(0x02, 850),
          Map.entry(0x03, 1252),
          Map.entry(0x13, 932),
          Map.entry(0x26, 866),
          Map.entry(0x4D, 936),
          Map.entry(0x4E, 949),
          Map.entry(0x4F, 950),
          Map.entry(0x58, 1252),
          Map.entry(0x59, 1252),
          Map.entry(0x64, 852),
          Map.entry(0x65, 866),
          Map.entry(0x78, 950),
          Map.entry(0x79, 949),
          Map.entry(0x7A, 936),
          Map.entry(0x7B, 932),
          Map.entry(0x7C, 874),
          Map.entry(0x7D, 1255),
          Map.entry(0x7E, 1256),
          Map.entry(0xC8, 1250),
          Map.entry(0xC9, 1251),
          Map.entry(0xCA, 1254),
          Map.entry(0xCB, 1253),
          Map.entry(0xCC, 1257));

  private final Path path;
  private final List<Column> columns = new ArrayList<>();
  private final @Nullable Charset declared;
  private final @Nullable Charset codePage;
  private final long records;
  private final int headerBytes;
  private final int recordBytes;
  private boolean guessed;

  private record Column(String name, char type, int offset, int length) {}

  /** {@code cpg} is the content of the .cpg file, and {@code codePage} what the user named. */
  DbaseTable(String name, Path path, String cpg, @Nullable Charset codePage) throws IOException {
    this.path = path;
    this.codePage = codePage;
    ByteBuffer header;
    try (InputStream in = Files.newInputStream(path)) {
      header = ByteBuffer.wrap(in.readNBytes(1 << 16)).order(ByteOrder.LITTLE_ENDIAN);
    }
    if (header.limit() <= BLOCK || header.getChar(8) > header.limit()) {
      throw damaged(name, "its header is cut short");
    }
    records = Integer.toUnsignedLong(header.getInt(4));
    headerBytes = header.getChar(8);
    recordBytes = header.getChar(10);
    Charset named = charset(cpg);
    declared =
        named != null || codePage != null
            ? named
            : charset(String.valueOf(LANGUAGE_DRIVERS.get(header.get(29) & 0xFF)));
    int offset = 1;
    for (int at = BLOCK;
        at + BLOCK <= headerBytes && header.get(at) != END_OF_FIELDS;
        at += BLOCK) {
      int length = header.get(at + 16) & 0xFF;
      columns.add(
          new Column(text(header.array(), at, 11), (char) header.get(at + 11), offset, length));
      offset += length;
    }
    if (offset > recordBytes || headerBytes <= BLOCK) {
      throw damaged(name, "its columns do not fit its records");
    }
    Limit.PROPERTIES.check(columns.size(), name);
    long room = Files.size(path) - headerBytes;
    if (records * recordBytes > room) {
      throw damaged(name, "it is cut short");
    }
  }

  private static BadInputException damaged(String name, String reason) {
    return new BadInputException(
        name, "the .dbf file is damaged: " + reason + "; export or copy it again");
  }

  /** Esri writes 1252, ANSI 1252, OEM 850 or 88591, and others the usual name. */
  private static @Nullable Charset charset(String name) {
    String bare = name.replaceFirst("(?i)^(ANSI|OEM|CP) ?", "");
    List<String> spellings =
        bare.equals("65001")
            ? List.of("UTF-8")
            : List.of(
                bare.replaceFirst("^8859-?", "ISO-8859-"),
                "windows-" + bare,
                "MS" + bare,
                "IBM" + bare);
    return spellings.stream()
        .filter(
            spelling -> spelling.matches("[A-Za-z][\\w-]{1,30}") && Charset.isSupported(spelling))
        .findFirst()
        .map(Charset::forName)
        .orElse(null);
  }

  long records() {
    return records;
  }

  List<String> names() {
    return columns.stream().map(column -> CellText.tidy(column.name)).toList();
  }

  /** Whether some text so far was not UTF-8, with nothing to say what it is. */
  boolean isGuessed() {
    return guessed;
  }

  InputStream open() throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(path));
    in.skipNBytes(headerBytes);
    return in;
  }

  /** Reads a record into a row, from column {@code first} on; false if it is marked as deleted. */
  boolean next(InputStream in, FeatureRow row, int first) throws IOException {
    byte[] record = in.readNBytes(recordBytes);
    if (record.length < recordBytes) {
      throw new EOFException("the .dbf is cut short");
    }
    if (record[0] == '*') {
      return false;
    }
    for (int k = 0; k < columns.size(); k++) {
      Column column = columns.get(k);
      row.put(first + k, cell(record, column), "NFIB".indexOf(column.type) >= 0);
    }
    return true;
  }

  private String cell(byte[] record, Column column) {
    ByteBuffer binary = ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN);
    if (column.type == 'I' && column.length == Integer.BYTES) {
      return String.valueOf(binary.getInt(column.offset));
    }
    if (column.type == 'B' && column.length == Double.BYTES) {
      return CellText.number(binary.getDouble(column.offset));
    }
    if ("CNFDL".indexOf(column.type) < 0) {
      return "";
    }
    String text = text(record, column.offset, column.length).strip();
    return switch (column.type) {
      case 'N', 'F' -> text.startsWith("*") ? "" : withoutPadding(text.replace(',', '.'));
      case 'D' ->
          text.equals("00000000")
              ? ""
              : text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
      case 'L' -> text.matches("[TtYy]") ? "true" : text.matches("[FfNn]") ? "false" : "";
      default -> text;
    };
  }

  /** A column with decimals pads 7 to 7.000, which as an id would be another. */
  private static String withoutPadding(String number) {
    try {
      return number.contains(".") ? CellText.number(Double.parseDouble(number)) : number;
    } catch (NumberFormatException e) {
      return number;
    }
  }

  private String text(byte[] bytes, int offset, int most) {
    int length = 0;
    boolean ascii = true;
    while (length < most && bytes[offset + length] != 0) {
      ascii &= bytes[offset + length++] > 0;
    }
    if (ascii || declared != null) {
      return new String(bytes, offset, length, declared != null ? declared : ISO_8859_1);
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, offset, length)).toString();
    } catch (CharacterCodingException e) {
      guessed |= codePage == null;
      return new String(bytes, offset, length, codePage != null ? codePage : CodePages.WESTERN);
    }
  }
}
