package org.faciloc.cli.read.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Valid input, and the command that reads it. In the command, @ stands for the files' folder, and a
 * value that follows its option after = may be damaged.
 *
 * @param files what may be damaged, a byte in each character
 * @param others files that stay whole
 */
record Sample(
    String name, List<String> command, Map<String, String> files, Map<String, String> others) {
  static Sample of(String name, String command, Map<String, String> files) {
    return new Sample(name, List.of(command.split(" ")), files, Map.of());
  }

  /** One file, to be converted. */
  static Sample of(String file, String content) {
    return of(file, "convert @" + file + " --opening-cost 7", Map.of(file, content));
  }

  static Sample of(String file, byte[] content) {
    return of(file, new String(content, ISO_8859_1));
  }

  Sample beside(Map<String, String> whole) {
    return new Sample(name, command, files, whole);
  }

  Sample damaged(Random random) {
    if (!files.isEmpty()) {
      return new Sample(name, command, Damage.toOneOf(files, random), others);
    }
    List<Integer> values =
        IntStream.range(0, command.size())
            .filter(k -> command.get(k).contains("="))
            .boxed()
            .toList();
    int at = TextDamage.pick(values, random);
    String[] parts = command.get(at).split("=", 2);
    List<String> words = new ArrayList<>(command);
    words.set(at, parts[0] + "=" + Damage.to(parts[1], random));
    return new Sample(name, words, files, others);
  }

  /** Leaves these files and no others in the folder, and returns the arguments that read them. */
  List<String> writeTo(Path folder) throws IOException {
    try (var old = Files.list(folder)) {
      for (Path file : old.toList()) {
        Files.delete(file);
      }
    }
    Map<String, String> all = new TreeMap<>(others);
    all.putAll(files);
    for (Map.Entry<String, String> file : all.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue(), ISO_8859_1);
    }
    return command.stream()
        .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
        .toList();
  }

  @Override
  public String toString() {
    return name;
  }
}
