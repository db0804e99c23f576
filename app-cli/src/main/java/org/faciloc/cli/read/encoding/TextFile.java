package org.faciloc.cli.read.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A text file whose encoding has been worked out, and which can be read any number of times.
 *
 * <p>Unicode is recognised from the bytes. Only a file that is not Unicode is read in the code page
 * that the user named, so one option serves a folder of files saved in different ways.
 */
public final class TextFile {
  /** The size beyond which a file or a pipe is refused. */
  public static final long MOST_BYTES = 2_000_000_000L;

  private static final int HEAD_BYTES = 4096;
  private static final int CHUNK_BYTES = 1 << 16;

  private final Bytes bytes;
  private final Encoding form;
  private final boolean guessed;

  interface Bytes {
    InputStream open() throws IOException;
  }

  private TextFile(Bytes bytes, Encoding form, boolean guessed) {
    this.bytes = bytes;
    this.form = form;
    this.guessed = guessed;
  }

  /**
   * Works out the encoding of a file. It may be a pipe.
   *
   * @param codePage the value of {@code --encoding}, if given
   * @throws UndecodableTextException if the file is not text, or not in the given encoding
   */
  public static TextFile of(Path path, @Nullable Charset codePage) throws IOException {
    if (Files.isRegularFile(path)) {
      return detect(() -> Files.newInputStream(path), codePage);
    }
    try (InputStream pipe = Files.newInputStream(path)) {
      return of(pipe, codePage);
    }
  }

  /** Works out the encoding of what can be read only once. */
  public static TextFile of(InputStream pipe, @Nullable Charset codePage) throws IOException {
    return detect(Spool.of(pipe), codePage);
  }

  /** Works out the encoding of bytes in memory. */
  public static TextFile of(byte[] content, @Nullable Charset codePage) throws IOException {
    return detect(() -> new ByteArrayInputStream(content), codePage);
  }

  private static TextFile detect(Bytes bytes, @Nullable Charset codePage) throws IOException {
    Encoding form;
    try (InputStream in = bytes.open()) {
      form = Encoding.of(in.readNBytes(HEAD_BYTES));
    }
    TextFile unicode = new TextFile(bytes, form, false);
    if (unicode.decodes()) {
      return unicode;
    }
    if (form.markLength() > 0 || !form.charset().equals(UTF_8)) {
      throw unicode.damaged("Save it again as UTF-8.");
    }
    if (codePage == null) {
      return new TextFile(bytes, new Encoding(CodePages.WESTERN, 0), true);
    }
    TextFile named = new TextFile(bytes, new Encoding(codePage, 0), false);
    if (!named.decodes()) {
      throw named.damaged("Give another --encoding, or save it again as UTF-8.");
    }
    return named;
  }

  /** The encoding in which the file is read. */
  public Charset charset() {
    return form.charset();
  }

  /** The bytes after any byte-order mark, for parsers that are faster on UTF-8 than on chars. */
  public InputStream stream() throws IOException {
    InputStream in = bytes.open();
    in.readNBytes(form.markLength());
    return in;
  }

  /** The text, without any byte-order mark. */
  public Reader reader() throws IOException {
    return new InputStreamReader(stream(), form.charset());
  }

  /** Why a piece of this file's text may have been read in the wrong code page, if it may. */
  public Optional<String> doubtAbout(String text) {
    return guessed ? CodePages.doubtAbout(text) : Optional.empty();
  }

  /** What to tell the user about a guessed code page. */
  public Optional<String> note() {
    return guessed
        ? Optional.of("not UTF-8, so read as windows-1252 (--encoding names another code page)")
        : Optional.empty();
  }

  /**
   * Refuses a file whose code page is in doubt anywhere. Free for Unicode files.
   *
   * @return this file
   */
  public TextFile requireCertain() throws IOException {
    if (guessed) {
      try (Reader text = new BufferedReader(reader())) {
        StringBuilder piece = new StringBuilder();
        long line = 1;
        for (int c = 0, before = 0; c >= 0; before = c) {
          c = text.read();
          // A file may be one long line, so it is judged a piece at a time.
          if (c < 0 || c == '\n' || c == '\r' || piece.length() > (c < 'A' ? 1 : 2) * CHUNK_BYTES) {
            Optional<String> doubt = doubtAbout(piece.toString());
            if (doubt.isPresent()) {
              throw new UndecodableTextException("on line " + line + ", " + doubt.get());
            }
            piece.setLength(0);
            line += c == '\r' || (c == '\n' && before != '\r') ? 1 : 0;
          }
          piece.append((char) c);
        }
      }
    }
    return this;
  }

  private boolean decodes() throws IOException {
    CharsetDecoder decoder = form.charset().newDecoder();
    ByteBuffer input = ByteBuffer.allocate(CHUNK_BYTES);
    CharBuffer output = CharBuffer.allocate(2 * CHUNK_BYTES);
    try (InputStream in = stream()) {
      while (true) {
        int count = in.read(input.array(), input.position(), input.remaining());
        input.position(input.position() + Math.max(count, 0)).flip();
        if (decoder.decode(input, output.clear(), count < 0).isError()) {
          return false;
        }
        if (count < 0) {
          return true;
        }
        input.compact();
      }
    }
  }

  private UndecodableTextException damaged(String fix) throws IOException {
    long line = 1;
    try (Reader text = new BufferedReader(reader())) {
      for (int c = text.read(); c >= 0 && c != 0xFFFD; c = text.read()) {
        line += c == '\n' ? 1 : 0;
      }
    }
    return new UndecodableTextException(
        "line " + line + " holds bytes that are not " + form.charset().name() + " text. " + fix);
  }
}
