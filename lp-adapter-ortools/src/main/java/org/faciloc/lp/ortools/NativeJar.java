package org.faciloc.lp.ortools;

import com.sun.jna.Platform;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The jar with this platform's native code. */
final class NativeJar implements Closeable {
  static final String JNI_LIBRARY = "jniortools";

  private static final String PREFIX = "ortools-" + Platform.RESOURCE_PREFIX;
  private static final int BUFFER_BYTES = 1 << 16;

  private final JarFile jar;
  private final List<JarEntry> entries;

  private NativeJar(JarFile jar) {
    this.jar = jar;
    entries = jar.stream().filter(e -> !e.isDirectory() && e.getName().startsWith(PREFIX)).toList();
  }

  /** Returns null if the native code is absent, or is not in a jar. */
  static @Nullable NativeJar open() throws IOException {
    String library = PREFIX + "/" + System.mapLibraryName(JNI_LIBRARY);
    URL url = NativeJar.class.getClassLoader().getResource(library);
    if (url == null || !(url.openConnection() instanceof JarURLConnection connection)) {
      return null;
    }
    connection.setUseCaches(false);
    return new NativeJar(connection.getJarFile());
  }

  /** Names the platform and the files' checksums, so that versions never mix. */
  String fingerprint() {
    long checksum = 0;
    for (JarEntry entry : entries) {
      checksum = 31 * checksum + entry.getCrc();
    }
    return PREFIX + "-" + Long.toHexString(checksum);
  }

  /**
   * Unpacks each file that is missing or damaged, and returns the JNI library. Files arrive by an
   * atomic rename, so runs may start together.
   */
  Path unpackInto(Path folder) throws IOException {
    for (JarEntry entry : entries) {
      Path file = folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
      if (!Files.isRegularFile(file) || checksum(file) != entry.getCrc()) {
        unpack(entry, folder, file);
      }
    }
    return folder.resolve(System.mapLibraryName(JNI_LIBRARY));
  }

  private void unpack(JarEntry entry, Path folder, Path file) throws IOException {
    Path partial = Files.createTempFile(folder, "unpacking", ".tmp");
    // A run that is out of time may end without waiting for this.
    partial.toFile().deleteOnExit();
    try (InputStream content = jar.getInputStream(entry)) {
      Files.copy(content, partial, StandardCopyOption.REPLACE_EXISTING);
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static long checksum(Path file) throws IOException {
    CRC32 checksum = new CRC32();
    byte[] buffer = new byte[BUFFER_BYTES];
    try (InputStream content = Files.newInputStream(file)) {
      for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
        checksum.update(buffer, 0, count);
      }
    }
    return checksum.getValue();
  }

  @Override
  public void close() throws IOException {
    jar.close();
  }
}
