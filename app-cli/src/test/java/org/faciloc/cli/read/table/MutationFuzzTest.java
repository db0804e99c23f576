package org.faciloc.cli.read.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.faciloc.cli.read.draft.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged table gives a problem or a message that names the input, and never anything else. */
class MutationFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 80);
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\"",
          "-",
          ".",
          "%",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "\0",
          "é",
          "0",
          "1e999",
          "null",
          "Total",
          "id",
          "demand",
          "probability",
          "site",
          "<",
          " ");

  @TempDir Path folder;

  static Stream<List<String>> samples() {
    return Stream.of(
        List.of(
            "sites.csv",
            "Depots\nid;lat;lon;fixed cost;capacity;existing\nA;1,5;2;1.200,5 €;9;yes\nB;3;4;7;;\nTotal;;;1.207,5;9;\n"),
        List.of(
            "clients.csv",
            "id,type,wkt,demand\nc,client,POINT (100 400),1\nd,both,\"POLYGON ((0 0, 2 0, 2 2, 0 0))\",2\n"),
        List.of("distances.csv", "from,to,km\nA,c,1\nA,d,2.5\nB,e,3\nB,c,4\n"),
        List.of("distances.csv", ",c,d,e\nA,1,2,\nB,4,5,6\n"),
        List.of("edges.csv", "from,to,length\nA,c,1\nc,d,2\nd,e,3\ne,B,4\n"),
        List.of(
            "scenarios.csv",
            "scenario,client,demand,probability\nlow,c,1,25%\nhigh,d,4,75%\nhigh,d,3,\n"),
        List.of("scenarios.csv", "scenario,probability,c,d\nlow,0.5,1,2\nhigh,0.5,3,4\n"),
        List.of("periods.csv", "client,2030,2031\nc,1,2\nd,3,\ninflation,1,1.1\n"),
        List.of(
            "places.geojson",
            "{\"features\":[{\"id\":1,\"properties\":{\"demand\":2},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[1,0],[1,1],[0,0]]]}}]}"));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void survivesDamagedText(List<String> sample) {
    String name = sample.get(0);
    Desk desk = new Desk(folder).withPlaces();
    Random random = new Random(sample.hashCode());
    fuzz(
        desk, name, () -> mutated(sample.get(1).getBytes(UTF_8), random), List.of("@", "@" + name));
  }

  @Test
  void survivesDamagedWorkbooks() {
    byte[] book =
        Books.of(
            content -> Books.sheet(content, "data", Desk.CLIENTS).style(1, 3).format("0%").set());
    Random random = new Random(5);
    fuzz(
        new Desk(folder),
        "b.xlsx",
        () -> random.nextInt(4) == 0 ? mutated(book, random) : withMutatedPart(book, random),
        List.of("@b.xlsx"));
  }

  private void fuzz(Desk desk, String name, Supplier<byte[]> damaged, List<String> lines) {
    int accepted = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] content = damaged.get();
      try {
        desk.write(name, content).read(lines.get(round % lines.size()));
        accepted++;
      } catch (BadInputException e) {
        assertThat(e.faults().get(0)).containsAnyOf(folder.toString(), "input");
      } catch (RuntimeException e) {
        throw new AssertionError("crashed on:\n" + new String(content, UTF_8), e);
      }
    }
    assertThat(accepted).as("the damage reaches both outcomes").isBetween(1, ROUNDS - 1);
  }

  private static byte[] mutated(byte[] original, Random random) {
    StringBuilder bytes = new StringBuilder(new String(original, ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !bytes.isEmpty(); edits--) {
      int at = random.nextInt(bytes.length());
      int end = Math.min(bytes.length(), at + 1 + random.nextInt(12));
      switch (random.nextInt(9)) {
        case 0 -> bytes.setLength(at);
        case 1, 2 -> bytes.delete(at, end);
        case 3 -> bytes.insert(random.nextInt(bytes.length()), bytes.substring(at, end));
        case 4, 5 -> bytes.setCharAt(at, (char) random.nextInt(256));
        default -> bytes.insert(at, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }

  private byte[] withMutatedPart(byte[] book, Random random) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(Files.write(folder.resolve("sound.zip"), book).toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      List<? extends ZipEntry> parts = Collections.list(in.entries());
      ZipEntry victim = parts.get(random.nextInt(parts.size()));
      for (ZipEntry part : parts) {
        byte[] content = in.getInputStream(part).readAllBytes();
        out.putNextEntry(new ZipEntry(part.getName()));
        out.write(part.equals(victim) ? mutated(content, random) : content);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
