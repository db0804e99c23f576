package org.faciloc.cli.write.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.FileFaults;
import org.jspecify.annotations.Nullable;

/** Checks before any work is done that each output can be written and would destroy nothing. */
public final class Reservations {
  private final List<Path> inputs;
  private final Map<Path, String> optionByFile = new HashMap<>();
  private @Nullable Path newFolder;

  /** Reservations for a run that reads these files and folders. */
  public Reservations(List<Path> inputs) {
    this.inputs = inputs;
  }

  /** Throws {@link BadInputException} unless the option may write this file. */
  public void file(String option, Path path) {
    if (WholeFiles.isDevice(path)) {
      return;
    }
    try {
      Path target = WholeFiles.followed(path);
      if (Files.isDirectory(target)) {
        throw refusal(option, path, "this is a folder; name a file in it");
      }
      Path folder = Objects.requireNonNull(target.getParent());
      if (newFolder != null && newFolder.startsWith(target.normalize())) {
        throw refusal(option, path, "this will be the folder of the export; name a file in it");
      }
      if (folder.normalize().equals(newFolder)) {
        claim(option, path, target.normalize());
        return;
      }
      if (!Files.isDirectory(folder)) {
        throw refusal(option, path, "there is no folder " + folder + "; create it first");
      }
      if (isInput(target)) {
        throw refusal(option, path, "this is an input, which would be lost; choose another name");
      }
      if (Files.exists(target) && !Files.isWritable(target)) {
        throw refusal(option, path, "the file is read-only; choose another name");
      }
      claim(option, path, folder.toRealPath().resolve(target.getFileName()));
      Files.delete(WholeFiles.createDraftBeside(target));
    } catch (IOException e) {
      throw refusal(option, path, "cannot be written: " + FileFaults.reason(e));
    }
  }

  private void claim(String option, Path path, Path target) {
    String rival = optionByFile.put(target, option);
    if (rival != null) {
      throw refusal(option, path, rival + " writes this file too; choose another name");
    }
  }

  /** Throws {@link BadInputException} if another option has standard output. */
  public void standardOutput(String option) {
    Path dash = Path.of("-");
    String rival = optionByFile.put(dash, option);
    if (rival != null) {
      throw refusal(option, dash, rival + " has standard output already; name a file");
    }
  }

  /** Reserves files in a folder, which need not exist yet. Later reservations may use it too. */
  public void folder(String option, Path folder, List<String> names) {
    try {
      Path nearest = folder.toAbsolutePath();
      while (!Files.exists(nearest)) {
        nearest = Objects.requireNonNull(nearest.getParent());
      }
      if (!Files.isDirectory(nearest)) {
        throw refusal(option, folder, nearest + " is a file, not a folder");
      }
      if (isInput(folder)) {
        throw refusal(option, folder, "this folder holds the input; choose another");
      }
      if (!Files.exists(folder)) {
        Files.delete(WholeFiles.createDraftBeside(nearest.resolve("new")));
        newFolder = folder.toAbsolutePath().normalize();
      }
      names.forEach(name -> file(option, folder.resolve(name)));
    } catch (IOException e) {
      throw refusal(option, folder, "cannot be written: " + FileFaults.reason(e));
    }
  }

  private boolean isInput(Path path) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
        return true;
      }
    }
    return false;
  }

  private static BadInputException refusal(String option, Path path, String reason) {
    return new BadInputException(option + " " + path, reason);
  }
}
