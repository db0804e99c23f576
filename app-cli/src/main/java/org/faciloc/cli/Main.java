package org.faciloc.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.faciloc.cli.command.Commands;
import org.faciloc.cli.terminal.CtrlC;
import org.faciloc.cli.terminal.ProgressLine;
import org.faciloc.cli.terminal.Terminal;

/** The {@code faciloc} command. */
public final class Main {
  private Main() {}

  /** Runs a command on the process's own streams, and exits with its code. */
  public static void main(String[] args) {
    // picocli would otherwise load Groovy, SQL and date types at every start, to no use.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time).*");
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    // Whatever a library or a plug-in prints must not land in the JSON on standard output.
    System.setOut(System.err);
    Terminal terminal =
        new Terminal(System.in, out, err, terminalCharset(), ProgressLine::standardErrorIsTerminal);
    reportStrayFailures(terminal);
    System.exit(Commands.run(args, terminal, new CtrlC(terminal)));
  }

  /** Runs a command on other streams, in UTF-8, and returns its exit code. */
  public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
    Terminal terminal = new Terminal(in, out, err, StandardCharsets.UTF_8, () -> false);
    return Commands.run(args, terminal, () -> () -> false);
  }

  /** An idle thread can die when memory runs out; the thread that was working gives the advice. */
  private static void reportStrayFailures(Terminal terminal) {
    // Looked up now, as even that takes memory.
    Class<?> outOfMemory = OutOfMemoryError.class;
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          if (!outOfMemory.isInstance(failure)) {
            terminal.warn(thread.getName() + " failed (" + failure + ").");
            terminal.log(failure);
          }
        });
  }

  /** The console's code page on Windows; elsewhere the locale's, with UTF-8 in place of ASCII. */
  private static Charset terminalCharset() {
    String name = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
    Charset charset =
        name != null && Charset.isSupported(name)
            ? Charset.forName(name)
            : Charset.defaultCharset();
    return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
  }
}
