package org.faciloc.cli.wiring.backends;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.faciloc.lp.LpBackend;

/**
 * Finds the Guice modules that bind {@link LpBackend}, on the class path and in plug-in jars. Each
 * jar has its own class loader and each module its own injector, so one cannot break another.
 */
final class Discovery {
  private static final String SERVICE_FILE = "META-INF/services/" + Module.class.getName();

  /** Guice would log the stack trace of a broken module. Held here, or the level is forgotten. */
  private static final Logger GUICE_LOG = Logger.getLogger("com.google.inject");

  private final List<Candidate> found = new ArrayList<>();
  private final Consumer<String> warnings;

  private Discovery(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Searches this installation. The launcher names the plug-in folder in a system property. */
  static BackendCatalogue installed(Consumer<String> warnings) {
    String plugins = System.getProperty("faciloc.plugins", "");
    return search(plugins.isEmpty() ? List.of() : jarsIn(Path.of(plugins), warnings), warnings);
  }

  static BackendCatalogue search(List<Path> pluginJars, Consumer<String> warnings) {
    GUICE_LOG.setLevel(Level.OFF);
    Discovery discovery = new Discovery(warnings);
    discovery.addModules(Discovery.class.getClassLoader(), Candidate.BUILT_IN);
    pluginJars.forEach(discovery::addPlugin);
    return new BackendCatalogue(discovery.found);
  }

  static List<Path> jarsIn(Path folder, Consumer<String> warnings) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Discovery::isJar).sorted().toList();
    } catch (IOException failure) {
      warnings.accept("The plug-in folder cannot be read: " + Candidate.explain(failure));
      return List.of();
    }
  }

  private static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }

  private void addPlugin(Path jar) {
    String origin = Candidate.oneLine(String.valueOf(jar.getFileName()));
    try (JarFile contents = new JarFile(jar.toFile())) {
      if (contents.getEntry(SERVICE_FILE) == null) {
        skip(origin, "it has no " + SERVICE_FILE + " to name its Guice module");
        return;
      }
      // Never closed: the back end loads classes for as long as the process runs.
      URL[] path = {jar.toUri().toURL()};
      ClassLoader loader = new URLClassLoader(path, Discovery.class.getClassLoader());
      ClassLoader previous = PluginContext.enter(loader);
      try {
        addModules(loader, origin);
      } finally {
        PluginContext.enter(previous);
      }
    } catch (IOException failure) {
      skip(origin, "it is not a readable jar (" + Candidate.explain(failure) + ")");
    }
  }

  private void addModules(ClassLoader loader, String origin) {
    int modules = 0;
    try {
      Iterator<ServiceLoader.Provider<Module>> providers =
          ServiceLoader.load(Module.class, loader).stream().iterator();
      while (providers.hasNext()) {
        ServiceLoader.Provider<Module> provider = providers.next();
        if (loader.equals(provider.type().getClassLoader())) {
          modules++;
          addModule(provider, origin);
        }
      }
      if (modules == 0) {
        skip(origin, "it names no Guice module of its own");
      }
    } catch (ServiceConfigurationError | LinkageError failure) {
      skip(origin, Candidate.explain(failure));
    }
  }

  private void addModule(ServiceLoader.Provider<Module> provider, String origin) {
    try {
      Injector injector = Guice.createInjector(provider.get());
      if (injector.getExistingBinding(Key.get(LpBackend.class)) == null) {
        skip(origin, provider.type().getName() + " does not bind LpBackend");
      } else {
        LpBackend backend = injector.getInstance(LpBackend.class);
        if (!origin.equals(Candidate.BUILT_IN)) {
          backend = PluginContext.around(backend, provider.type().getClassLoader());
        }
        found.add(Candidate.of(backend, origin));
      }
    } catch (RuntimeException | Error failure) {
      skip(origin, Candidate.explain(failure));
    }
  }

  private void skip(String origin, String reason) {
    String what = origin.equals(Candidate.BUILT_IN) ? "A built-in back end" : "Plug-in " + origin;
    warnings.accept(what + " is skipped: " + reason + ".");
  }
}
