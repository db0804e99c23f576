package org.faciloc.cli.write.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes files under other names and then renames them, so that none is ever seen half done. */
public final class WholeFiles {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MOST_LINKS = 40;

  private WholeFiles() {}

  /** Writes the files. None is replaced until all are complete. */
  public static void write(Map<Path, Content> files) throws IOException {
    Map<Path, Path> targetOfDraft = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, Content> file : files.entrySet()) {
        if (isDevice(file.getKey())) {
          try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file.getKey()))) {
            file.getValue().writeTo(out);
          }
        } else {
          Path target = followed(file.getKey());
          Path draft = createDraftBeside(target);
          targetOfDraft.put(draft, target);
          copyPermissions(target, draft);
          fill(draft, file.getValue());
        }
      }
      for (Map.Entry<Path, Path> move : targetOfDraft.entrySet()) {
        Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (Path draft : targetOfDraft.keySet()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** A pipe or a device such as /dev/null, which a rename would destroy. */
  static boolean isDevice(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }

  /** The file that a path stands for, so that a symbolic link to it survives. */
  static Path followed(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** Not {@link Files#createTempFile}, whose files only their owner may read. */
  static Path createDraftBeside(Path target) throws IOException {
    String name = ".faciloc-" + Long.toHexString(System.nanoTime()) + ".tmp";
    Path draft = Files.createFile(target.resolveSibling(name));
    draft.toFile().deleteOnExit();
    return draft;
  }

  private static void copyPermissions(Path target, Path draft) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
  }

  private static void fill(Path draft, Content content) throws IOException {
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
      content.writeTo(out);
      out.flush();
      channel.force(false);
    }
  }
}
