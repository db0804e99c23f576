package org.faciloc.cli.terminal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import java.util.function.Function;
import org.faciloc.solve.Progress;

/** Shows how a long solve stands: one line that a terminal redraws, or entries in the log. */
public final class ProgressLine implements Consumer<Progress>, AutoCloseable {
  private static final long QUIET_MILLIS = 1000;
  private static final long REDRAW_MILLIS = 500;

  private final Terminal terminal;
  private final Function<Progress, String> words;
  private final Timer timer = new Timer("faciloc-progress", true);
  private final long start = System.nanoTime();
  private volatile Progress latest = new Progress(Duration.ZERO, Double.POSITIVE_INFINITY, 0);
  private String logged = "";
  private boolean closed;

  private ProgressLine(Terminal terminal, Function<Progress, String> words) {
    this.words = words;
    this.terminal = terminal;
  }

  /**
   * Starts the clock. A solve that ends within a second shows nothing.
   *
   * @param words says how a solve stands once it has a plan
   */
  public static ProgressLine start(Terminal terminal, Function<Progress, String> words) {
    ProgressLine line = new ProgressLine(terminal, words);
    TimerTask redraw =
        new TimerTask() {
          @Override
          public void run() {
            line.draw();
          }
        };
    line.timer.schedule(redraw, QUIET_MILLIS, REDRAW_MILLIS);
    return line;
  }

  /** Whether this process's standard error is a terminal. Only Linux tells it from the others. */
  @SuppressWarnings("SystemConsoleNull")
  public static boolean standardErrorIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  @Override
  public void accept(Progress progress) {
    latest = progress;
  }

  synchronized void draw() {
    if (closed) {
      return;
    }
    Progress now = latest;
    String standing = Double.isFinite(now.cost()) ? words.apply(now) : "searching";
    if (terminal.showsStatus()) {
      long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
      terminal.status(seconds + " s: " + standing + " (Ctrl-C keeps the best plan)");
    } else if (!standing.equals(logged)) {
      logged = standing;
      terminal.log(() -> standing + "; lowerBound " + Figures.money(now.lowerBound()));
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    terminal.status("");
  }
}
