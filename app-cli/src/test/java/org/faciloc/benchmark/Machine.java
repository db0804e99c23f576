package org.faciloc.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** What the system tells of the hardware and of a process's memory. */
final class Machine {
  private Machine() {}

  static String describe() {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return String.format(
        Locale.ROOT,
        "%s, %d logical cores, %.0f GB, %s, %s %s; load average %.1f at the start.",
        field(Path.of("/proc/cpuinfo"), "model name").orElse(system.getArch()),
        system.getAvailableProcessors(),
        system.getTotalMemorySize() / 1e9,
        system.getName(),
        System.getProperty("java.vm.name"),
        Runtime.version(),
        system.getSystemLoadAverage());
  }

  /** The most that a running process has had resident so far. Only Linux tells. */
  static Optional<Double> peakMegabytes(long pid) {
    return field(Path.of("/proc/" + pid + "/status"), "VmHWM")
        .map(kibibytes -> Long.parseLong(kibibytes.replace(" kB", "")) * 1024 / 1e6);
  }

  private static Optional<String> field(Path file, String name) {
    try {
      return Files.readAllLines(file).stream()
          .filter(line -> line.startsWith(name))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException absent) {
      return Optional.empty();
    }
  }
}
