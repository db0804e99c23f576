package org.faciloc.cli.wiring;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.faciloc.cli.read.draft.InstanceFormat;
import org.faciloc.cli.read.table.TableInput;
import org.faciloc.cli.read.table.grid.GridFormat;
import org.faciloc.cli.read.table.grid.GridFormats;
import org.faciloc.cli.write.ProblemFormat;

/** The formats of this installation. Guice starts when one is first asked for. */
public final class Formats {
  private Formats() {}

  /** The readers of whole instances. */
  public static Set<InstanceFormat> instanceReaders() {
    return Wired.INJECTOR.getInstance(new Key<Set<InstanceFormat>>() {});
  }

  /** The reader of tables. */
  public static TableInput tables() {
    return new TableInput(
        new GridFormats(Wired.INJECTOR.getInstance(new Key<Set<GridFormat>>() {})));
  }

  /** The writer that a file's name chooses; the first, JSON, if it chooses none. */
  public static ProblemFormat problemWriter(Path file) {
    Set<ProblemFormat> all = Wired.INJECTOR.getInstance(new Key<Set<ProblemFormat>>() {});
    String name = file.toString().toLowerCase(Locale.ROOT);
    return all.stream()
        .filter(format -> name.endsWith(format.extension()))
        .findFirst()
        .orElse(all.iterator().next());
  }

  private static final class Wired {
    static final Injector INJECTOR = Guice.createInjector(new FormatsModule());
  }
}
