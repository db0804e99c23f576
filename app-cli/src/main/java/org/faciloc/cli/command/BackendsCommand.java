package org.faciloc.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.faciloc.cli.terminal.Interruption;
import org.faciloc.cli.terminal.Terminal;
import org.faciloc.cli.terminal.TextTable;
import org.faciloc.cli.wiring.backends.BackendStatus;
import org.faciloc.cli.wiring.backends.Backends;
import picocli.CommandLine.Command;

@Command(description = "List the LP back ends that --lp can name.", footer = "  faciloc backends")
final class BackendsCommand extends Subcommand {
  @Override
  void run(Terminal terminal, Interruption interruption) {
    List<BackendStatus> backends = Backends.list(terminal::warn);
    List<String> lines =
        new ArrayList<>(
            new TextTable<>(backends, backends.size())
                .left("Name", BackendStatus::name)
                .left("State", BackendsCommand::state)
                .left("From", BackendStatus::origin)
                .left("Offers", BackendsCommand::abilities)
                .left("Description", BackendStatus::description)
                .lines());
    for (BackendStatus backend : backends) {
      if (backend.problem() != null) {
        lines.add(backend.name() + " cannot be used: " + backend.problem());
      }
    }
    terminal.print(lines);
  }

  private static String state(BackendStatus backend) {
    if (backend.problem() != null) {
      return "unavailable";
    }
    return backend.isDefault() ? "default" : "available";
  }

  private static String abilities(BackendStatus backend) {
    return backend.capabilities().stream()
        .sorted()
        .map(ability -> ability.name().toLowerCase(Locale.ROOT).replace('_', ' '))
        .collect(Collectors.joining(", "));
  }
}
