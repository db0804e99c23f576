package org.faciloc.lp.ortools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;

/** Keeps the unpacked native code between runs, on POSIX systems. */
final class NativeCache {
  private NativeCache() {}

  /** Returns the JNI library under the cache folder, with the libraries it needs beside it. */
  static Path library(NativeJar jar, Path cache) throws IOException {
    return jar.unpackInto(privateFolder(privateFolder(cache).resolve(jar.fingerprint())));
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
}
