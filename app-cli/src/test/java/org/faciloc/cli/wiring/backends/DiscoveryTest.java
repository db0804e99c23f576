package org.faciloc.cli.wiring.backends;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscoveryTest {
  private static final String SERVICE = "META-INF/services/com.google.inject.Module";
  private static final String SOURCE =
      """
      import org.faciloc.lp.*;
      public class Plugin implements com.google.inject.Module, LpBackend {
        public void configure(com.google.inject.Binder binder) { %s; }
        public String name() { return %s; }
        public String description() { return "two\\nlines"; }
        public java.util.Set<LpCapability> capabilities() { return java.util.Set.of(); }
        public boolean fits(long rows, long variables, long nonZeros) { return true; }
        public LpModel newModel() { return new org.faciloc.lp.commons.CommonsMathBackend().newModel(); }
        static class Engine { static String name() { return "engine"; } }
      }
      """;
  private static final String BIND = "binder.bind(LpBackend.class).toInstance(this)";

  private final List<String> warnings = new ArrayList<>();
  @TempDir private Path plugins;
  @TempDir private Path build;

  @Test
  void findsBothBuiltInBackEndsAndAPlugin() throws IOException {
    jar(Map.of(SERVICE, "Plugin".getBytes(UTF_8), "Plugin.class", compile(BIND, "\"third\"")));
    Files.writeString(plugins.resolve("README.txt"), "not a plug-in");

    BackendCatalogue catalogue = search();

    assertThat(warnings).isEmpty();
    assertThat(catalogue.statuses())
        .extracting(BackendStatus::name)
        .containsExactly("ortools", "commons", "third");
    assertThat(catalogue.statuses().get(2).description()).isEqualTo("two lines");
    assertThat(catalogue.named("Third").name()).isEqualTo("third");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "if (true) throw new IllegalStateException(\"no licence\") | \"third\" | no licence",
        "if (true) throw new AssertionError(\"unreachable\") | \"third\" | unreachable",
        "binder.toString() | \"third\" | does not bind LpBackend",
        BIND + " | \"Two Words\" | lower-case letters",
        BIND + " | Engine.name() | a class that is missing: Plugin$Engine"
      })
  void skipsAPluginWhoseCodeIsBroken(String configure, String name, String reason)
      throws IOException {
    jar(Map.of(SERVICE, "Plugin".getBytes(UTF_8), "Plugin.class", compile(configure, name)));

    assertSkipped(reason);
  }

  @Test
  void aPluginFindsItsResourcesThroughTheContextClassLoader() throws IOException {
    String source =
        """
        import org.faciloc.lp.*;
        public class Plugin implements com.google.inject.Module, LpBackend, LpModel {
          static { look(); }
          static int look() {
            return Thread.currentThread().getContextClassLoader().getResource("engine.txt") != null
                ? 7 : Integer.parseInt("no engine.txt");
          }
          public void configure(com.google.inject.Binder binder) { look(); %s; }
          public String name() { look(); return "third"; }
          public String description() { return ""; }
          public java.util.Set<LpCapability> capabilities() { return java.util.Set.of(); }
          public boolean fits(long rows, long variables, long nonZeros) { return look() > 0; }
          public LpModel newModel() { look(); return this; }
          public int addVariable(double l, double u, double c) { return look(); }
          public int addIntegerVariable(double l, double u, double c) { return look(); }
          public int addRow(double l, double u, int[] v, double[] c) { return look(); }
          public void setBounds(int v, double l, double u) { throw new IllegalArgumentException(); }
          public LpOutcome solve(LpLimit limit) { return null; }
          public void close() { look(); }
        }
        """;
    byte[] code = compile(source.formatted(BIND));
    jar(Map.of(SERVICE, "Plugin".getBytes(UTF_8), "Plugin.class", code, "engine.txt", new byte[0]));
    ClassLoader own = Thread.currentThread().getContextClassLoader();

    LpBackend backend = search().named("third");

    assertThat(backend.fits(1, 1, 1)).isTrue();
    try (LpModel model = backend.newModel()) {
      assertThat(model.addVariable(0, 1, 1)).isEqualTo(7);
      assertThatIllegalArgumentException().isThrownBy(() -> model.setBounds(0, 0, 0));
    }
    assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(own);
  }

  @Test
  void skipsAPluginBuiltForANewerJava() throws IOException {
    byte[] code = compile(BIND, "\"third\"");
    code[7] = 120;
    jar(Map.of(SERVICE, "Plugin".getBytes(UTF_8), "Plugin.class", code));

    assertSkipped("more recent version");
  }

  @Test
  void skipsAJarThatLacksItsModule() throws IOException {
    jar(Map.of(SERVICE, "Absent".getBytes(UTF_8)));

    assertSkipped("Absent not found");
  }

  @Test
  void skipsAJarThatIsNoPlugin() throws IOException {
    jar(Map.of("notes.txt", new byte[0]));

    assertSkipped("it has no " + SERVICE);
  }

  @Test
  void skipsAFileThatIsNoJar() throws IOException {
    Files.writeString(plugins.resolve("third.jar"), "<html>404</html>");

    assertSkipped("not a readable jar");
  }

  private void assertSkipped(String reason) {
    assertThat(search().named("commons").name()).isEqualTo("commons");
    assertThat(warnings)
        .singleElement()
        .asString()
        .startsWith("Plug-in third.jar is skipped")
        .contains(reason)
        .hasLineCount(1);
  }

  private BackendCatalogue search() {
    return Discovery.search(Discovery.jarsIn(plugins, warnings::add), warnings::add);
  }

  private byte[] compile(String configure, String name) throws IOException {
    return compile(SOURCE.formatted(configure, name));
  }

  private byte[] compile(String code) throws IOException {
    Path source = Files.writeString(build.resolve("Plugin.java"), code);
    ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString());
    return Files.readAllBytes(build.resolve("Plugin.class"));
  }

  private void jar(Map<String, byte[]> entries) throws IOException {
    try (var jar = new ZipOutputStream(Files.newOutputStream(plugins.resolve("third.jar")))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new ZipEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
  }
}
