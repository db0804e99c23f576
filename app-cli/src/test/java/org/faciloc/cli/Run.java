package org.faciloc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
public record Run(int exit, String out, String err) {
  public static Run of(Object... args) {
    return withInput(new byte[0], args);
  }

  /** Runs with JSON on standard input, written with ' for ". */
  public static Run withJson(String json, Object... args) {
    return withInput(json.replace('\'', '"').getBytes(UTF_8), args);
  }

  public static Run withInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
    int exit = Main.run(words, new ByteArrayInputStream(input), out, err);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** A file of format 1. These never change: every later release must open them. */
  public static Path fixture(String name) {
    return Path.of("src/test/resources/format1", name + ".json");
  }

  /** Standard output of a run that must have succeeded. */
  public String result() {
    assertThat(exit).as(err).isZero();
    return out;
  }

  public JsonNode json() throws IOException {
    return new ObjectMapper().readTree(result());
  }

  /** Standard error of a run that must have refused its input. */
  public String refusal() {
    assertThat(exit).as(out + err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("Exception", "\tat ");
    return err;
  }
}
