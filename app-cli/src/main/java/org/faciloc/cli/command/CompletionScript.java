package org.faciloc.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the bash and zsh completion that the archives carry. The build runs it. */
public final class CompletionScript {
  private CompletionScript() {}

  /** Writes the script to the file that the one argument names. */
  public static void main(String[] args) throws IOException {
    Path script = Path.of(args[0]).toAbsolutePath();
    Files.createDirectories(script.resolveSibling(""));
    Files.writeString(script, AutoComplete.bash("faciloc", Commands.overview()));
  }
}
