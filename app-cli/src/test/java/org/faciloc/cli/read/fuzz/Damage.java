package org.faciloc.cli.read.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.faciloc.cli.read.fuzz.TextDamage.pick;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.faciloc.cli.read.format.Archives;

/** Damages files of any kind. Each character of a content stands for one byte. */
final class Damage {
  private static final List<Integer> COUNTS =
      List.of(0, 1, -1, 7, 255, 32_767, 65_535, 1 << 20, 49_999_999, 1 << 30, Integer.MAX_VALUE);
  private static final List<Double> NUMBERS =
      List.of(0.0, -1.0, 400.0, Double.NaN, Double.POSITIVE_INFINITY, 1e308, Double.MIN_VALUE);

  private Damage() {}

  /** The files with one of them damaged, or now and then left out. */
  static Map<String, String> toOneOf(Map<String, String> files, Random random) {
    Map<String, String> damaged = new TreeMap<>(files);
    List<String> names = List.copyOf(damaged.keySet());
    // The longer of two, as small parts hold little to get wrong.
    String one = pick(names, random);
    String other = pick(names, random);
    String name = files.get(one).length() >= files.get(other).length() ? one : other;
    if (files.size() > 1 && random.nextInt(40) == 0) {
      damaged.remove(one);
    } else {
      damaged.put(name, to(files.get(name), random));
    }
    return damaged;
  }

  static String to(String content, Random random) {
    if (content.startsWith("PK\3\4") && random.nextInt(5) > 0) {
      Map<String, String> members = Archives.unzip(content.getBytes(ISO_8859_1));
      return new String(Archives.zip(toOneOf(members, random)), ISO_8859_1);
    }
    boolean binary = content.contains("\0");
    String damaged = content;
    do {
      damaged = binary ? toBytes(damaged, random) : TextDamage.of(damaged, random);
    } while (random.nextInt(3) == 0 && !damaged.isEmpty() && damaged.length() < 9_000);
    return damaged;
  }

  private static String toBytes(String content, Random random) {
    int at = random.nextInt(content.length());
    // Most bytes of a binary file are padding.
    for (int tries = 0; tries < 3 && content.charAt(at) % 255 == 0; tries++) {
      at = random.nextInt(content.length());
    }
    at = Math.max(0, at - random.nextInt(4));
    ByteBuffer bytes =
        ByteBuffer.allocate(content.length() + Double.BYTES)
            .put(content.getBytes(ISO_8859_1))
            .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    int length = content.length();
    switch (random.nextInt(12)) {
      case 0 -> length = at;
      case 1, 2 -> bytes.putDouble(at, pick(NUMBERS, random));
      case 3, 4 -> bytes.putShort(at, pick(COUNTS, random).shortValue());
      case 5, 6, 7 -> bytes.putInt(at, pick(COUNTS, random));
      case 8, 9 -> bytes.put(at, (byte) (bytes.get(at) ^ 1 << random.nextInt(8)));
      default -> bytes.put(at, (byte) random.nextInt(256));
    }
    return new String(bytes.array(), 0, length, ISO_8859_1);
  }
}
