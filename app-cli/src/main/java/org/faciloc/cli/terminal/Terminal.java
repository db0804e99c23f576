package org.faciloc.cli.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/** The three standard streams. Every line passes through {@link Text#printable} on its way out. */
public final class Terminal {
  private static final String LOGGER = "org.faciloc";

  private final InputStream in;
  private final OutputStream out;
  private final OutputStream err;
  private final Charset charset;
  private final BooleanSupplier interactive;
  private volatile boolean verbose;
  private boolean quiet;
  private boolean outHoldsData;
  private int statusWidth;
  private @Nullable IOException lostResult;

  /** A terminal on these streams, which is interactive if a person is watching standard error. */
  public Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      Charset charset,
      BooleanSupplier interactive) {
    this.in = in;
    this.out = out;
    this.err = err;
    this.charset = charset;
    this.interactive = interactive;
  }

  /** Switches the log on. Until then Log4j is not loaded, as that takes longer than most solves. */
  public void beVerbose() {
    verbose = true;
  }

  /** Keeps only warnings and errors. */
  public synchronized void beQuiet() {
    quiet = true;
  }

  /** Whether results and notes are left out, so that they need not be worded. */
  public synchronized boolean isQuiet() {
    return quiet;
  }

  /** Standard input. */
  public InputStream in() {
    return in;
  }

  /** Gives standard output over to data. What would be printed there goes to standard error. */
  public synchronized OutputStream takeOutput() {
    outHoldsData = true;
    return out;
  }

  /** Prints a result. */
  public synchronized void print(List<String> lines) {
    if (!quiet) {
      IOException failure = write(outHoldsData ? err : out, lines);
      // A reader that closes its pipe, as head does, has had all that it wants.
      if (failure != null && !String.valueOf(failure.getMessage()).contains("pipe")) {
        lostResult = failure;
      }
    }
  }

  /** Fails if a result could not be printed. It is asked last, so that files are still written. */
  public synchronized void requirePrinted() throws IOException {
    if (lostResult != null) {
      String stream = outHoldsData ? "standard error" : "standard output";
      throw new IOException(
          "Could not write " + stream + ": " + lostResult.getMessage(), lostResult);
    }
  }

  /** Tells of something assumed on the user's behalf. */
  public synchronized void note(String sentence) {
    if (!quiet) {
      write(err, List.of("Note: " + sentence));
    }
  }

  /** Tells of something that went wrong without ending the run. */
  public void warn(String sentence) {
    error(List.of("Warning: " + sentence));
  }

  /** Tells why the run ends. */
  public synchronized void error(List<String> lines) {
    write(err, lines);
  }

  /** Logs a step of the run. */
  public void log(Supplier<String> message) {
    if (verbose) {
      Log.info(Text.printable(message.get()));
    }
  }

  /** Logs a stack trace. */
  public void log(Throwable failure) {
    if (verbose) {
      Log.failure(failure);
    }
  }

  synchronized boolean showsStatus() {
    return !quiet && !verbose && interactive.getAsBoolean();
  }

  /** Shows a line that the next status, or any other output, replaces. */
  synchronized void status(String line) {
    if (statusWidth > 0 || !line.isEmpty()) {
      String cover = " ".repeat(Math.max(0, statusWidth - line.length()));
      send(err, "\r" + line + cover + (line.isEmpty() ? "\r" : ""));
      statusWidth = line.length();
    }
  }

  private @Nullable IOException write(OutputStream stream, List<String> lines) {
    status("");
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      text.append(Text.printable(line)).append(System.lineSeparator());
    }
    return send(stream, text.toString());
  }

  /** Returns a failure instead of throwing it, as a lost remark is no reason to stop. */
  private @Nullable IOException send(OutputStream stream, String text) {
    try {
      stream.write(text.getBytes(charset));
      stream.flush();
      return null;
    } catch (IOException failure) {
      return failure;
    }
  }

  /** A class of its own, so that not even verifying {@link Terminal} loads Log4j. */
  private static final class Log {
    static void info(String message) {
      LogManager.getLogger(LOGGER).info("{}", message);
    }

    static void failure(Throwable failure) {
      LogManager.getLogger(LOGGER).error("the run failed", failure);
    }
  }
}
