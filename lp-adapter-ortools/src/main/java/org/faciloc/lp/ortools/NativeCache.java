package org.faciloc.lp.ortools;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Keeps the unpacked native code between runs, on POSIX systems.
 *
 * <p>The folder is named after the checksums of its files, so versions never mix. Each file arrives
 * by an atomic rename, so runs may start together, and one that is missing or cut short is unpacked
 * again.
 */
final class NativeCache {
  private NativeCache() {}

  /** Returns the JNI library under the cache folder, with the libraries it needs beside it. */
  static Path library(Path cache) throws IOException {
    String prefix = "ortools-" + Platform.RESOURCE_PREFIX;
    String library = System.mapLibraryName("jniortools");
    URL url = NativeCache.class.getClassLoader().getResource(prefix + "/" + library);
    if (url == null || !(url.openConnection() instanceof JarURLConnection connection)) {
      throw new IOException("No jar holds " + prefix);
    }
    connection.setUseCaches(false);
    try (JarFile jar = connection.getJarFile()) {
      List<JarEntry> entries =
          jar.stream().filter(e -> !e.isDirectory() && e.getName().startsWith(prefix)).toList();
      long checksum = 0;
      for (JarEntry entry : entries) {
        checksum = 31 * checksum + entry.getCrc();
      }
      String name = prefix + "-" + Long.toHexString(checksum);
      Path folder = privateFolder(privateFolder(cache).resolve(name));
      for (JarEntry entry : entries) {
        unpack(jar, entry, folder);
      }
      return folder.resolve(library);
    }
  }

  /** Code that someone else could have written must never be loaded. */
  private static Path privateFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
    if (!attributes.owner().getName().equals(System.getProperty("user.name"))
        || attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)
        || attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE)) {
      throw new IOException(folder + " is not private to this user");
    }
    return folder.toRealPath();
  }

  private static void unpack(JarFile jar, JarEntry entry, Path folder) throws IOException {
    Path file = folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
    if (Files.isRegularFile(file) && Files.size(file) == entry.getSize()) {
      return;
    }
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
}
