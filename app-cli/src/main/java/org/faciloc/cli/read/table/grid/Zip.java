package org.faciloc.cli.read.table.grid;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Limit;

/** A zip archive that unpacks to no more than the limits allow. */
public final class Zip implements Closeable {
  /** Small parts may pack as well as they like. */
  private static final long SIZE_OF_CONCERN = 100_000_000;

  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new LinkedHashMap<>();

  /** Refuses by the sizes that the archive states; {@link #open} holds it to them. */
  public Zip(GridFile file) throws IOException {
    zip = open(file);
    try {
      Limit.ARCHIVE_MEMBERS.check(zip.size(), file.name());
      long unpacked = 0;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Limit.UNPACKED_BYTES.check(entry.getSize(), file.name());
        unpacked += Math.max(0, entry.getSize());
        if (!entry.isDirectory()) {
          entries.put(key(entry.getName()), entry);
        }
      }
      Limit.UNPACKED_BYTES.check(unpacked, file.name());
      if (unpacked > SIZE_OF_CONCERN) {
        Limit.PACKING_RATIO.check(unpacked / Files.size(file.path()), file.name());
      }
    } catch (BadInputException e) {
      zip.close();
      throw e;
    } catch (IllegalArgumentException e) {
      zip.close();
      throw damaged(file);
    }
  }

  private static ZipFile open(GridFile file) throws IOException {
    try {
      return new ZipFile(file.path().toFile());
    } catch (ZipException | EOFException notUtf8) {
      try {
        return new ZipFile(file.path().toFile(), Charset.forName("IBM437"));
      } catch (ZipException | EOFException e) {
        throw damaged(file);
      }
    }
  }

  private static BadInputException damaged(GridFile file) {
    return new BadInputException(
        file.name(),
        "this workbook or zip archive is damaged, cut short or has a password; save or copy it again");
  }

  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  /** The names of its files, in order. */
  public List<String> names() {
    return entries.values().stream().map(entry -> entry.getName().replace('\\', '/')).toList();
  }

  /** Whether it has this file, in any case. */
  public boolean has(String name) {
    return entries.containsKey(key(name));
  }

  /**
   * Unpacks a file. The stream fails if the file is larger than stated, or its checksum is wrong.
   */
  public InputStream open(String name) throws IOException {
    ZipEntry entry = entries.get(key(name));
    if (entry == null) {
      throw new ZipException("the part " + Faults.quote(name) + " is missing");
    }
    return new java.util.zip.CheckedInputStream(
        zip.getInputStream(entry), new java.util.zip.CRC32()) {
      private long left = entry.getSize();

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        left -= Math.max(count, 0);
        if (left < 0 || (count < 0 && left > 0)) {
          throw new ZipException(
              "the part " + Faults.quote(name) + " is not of the size that it states");
        }
        if (left == 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("the checksum of the part " + Faults.quote(name) + " is wrong");
        }
        return count;
      }
    };
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
