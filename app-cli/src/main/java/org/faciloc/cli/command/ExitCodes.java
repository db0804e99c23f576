package org.faciloc.cli.command;

import java.io.IOException;
import java.util.List;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.lp.LpUnavailableException;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Status;

/** How a run ends: its exit code and, after a failure, a message in place of a stack trace. */
final class ExitCodes {
  static final int RESULT = 0;
  static final int OTHER = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;

  private static final int MOST_CAUSES = 10;

  private ExitCodes() {}

  static int report(Throwable failure, Terminal terminal) {
    if (failure instanceof BadInputException bad) {
      terminal.error(bad.faults());
      return BAD_INPUT;
    }
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof InvalidProblemException) {
      say(terminal, "This cannot be done as asked: " + message);
      return BAD_INPUT;
    }
    if (failure instanceof InfeasibleProblemException) {
      say(terminal, "No feasible plan exists: " + message);
      return INFEASIBLE;
    }
    if (ranOutOfMemory(failure)) {
      say(terminal, memoryAdvice());
    } else if (failure instanceof NoPlanFoundException none) {
      String hint = none.ending() == Status.TIME_LIMIT ? " Try a longer --time-limit." : "";
      say(terminal, "No result: " + sentence(message) + hint);
    } else if (failure instanceof IOException || failure instanceof LpUnavailableException) {
      say(terminal, message);
    } else {
      terminal.log(failure);
      say(
          terminal,
          "Faciloc itself failed (" + failure + "). --verbose shows where, for a bug report.");
    }
    return OTHER;
  }

  private static boolean ranOutOfMemory(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
      if (cause instanceof OutOfMemoryError) {
        return true;
      }
      cause = cause.getCause();
    }
    return false;
  }

  private static String memoryAdvice() {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    long gigabytes = Math.max(2, (2 * megabytes + 1023) >> 10);
    return "Out of memory: Java may use "
        + megabytes
        + " MB. Allow more, as in JAVA_OPTS=-Xmx"
        + gigabytes
        + "g, or use fewer sites, clients or scenarios, or coordinates in place of a"
        + " distance matrix.";
  }

  private static void say(Terminal terminal, String message) {
    terminal.error(List.of(sentence(message)));
  }

  private static String sentence(String text) {
    return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
  }
}
