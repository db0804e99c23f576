package org.faciloc.cli.terminal;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.logging.log4j.LogManager;

/** The three standard streams. Every line passes through {@link Text#printable} on its way out. */
public final class Terminal {
  private static final String LOGGER = "org.faciloc";

  private final InputStream in;
  private final OutputStream rawOut;
  private final PrintStream out;
  private final PrintStream err;
  private final BooleanSupplier interactive;
  private volatile boolean verbose;
  private boolean quiet;
  private boolean outHoldsData;
  private int statusWidth;

  /** A terminal on these streams, which is interactive if a person is watching standard error. */
  public Terminal(
      InputStream in,
      OutputStream out,
      OutputStream err,
      Charset charset,
      BooleanSupplier interactive) {
    this.in = in;
    this.rawOut = out;
    this.out = new PrintStream(out, true, charset);
    this.err = new PrintStream(err, true, charset);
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

  /** Standard input. */
  public InputStream in() {
    return in;
  }

  /** Gives standard output over to data. What would be printed there goes to standard error. */
  public synchronized OutputStream takeOutput() {
    outHoldsData = true;
    return rawOut;
  }

  /** Prints a result. */
  public synchronized void print(List<String> lines) {
    if (!quiet) {
      write(outHoldsData ? err : out, lines);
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
      err.print("\r" + line + cover + (line.isEmpty() ? "\r" : ""));
      err.flush();
      statusWidth = line.length();
    }
  }

  private void write(PrintStream stream, List<String> lines) {
    status("");
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      text.append(Text.printable(line)).append(System.lineSeparator());
    }
    stream.print(text);
    stream.flush();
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
