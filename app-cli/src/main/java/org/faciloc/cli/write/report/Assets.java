package org.faciloc.cli.write.report;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The scripts, styles and outlines that a page carries inside it. */
final class Assets {
  private static final Pattern IMPORT =
      Pattern.compile("^import \\{[^}]*} from \"\\./([\\w.-]+)\";\n", Pattern.MULTILINE);
  private static final Pattern EXPORT = Pattern.compile("^export ", Pattern.MULTILINE);

  private Assets() {}

  /** A text resource, with the line ends that a browser hashes. */
  static String text(String name) throws IOException {
    try (InputStream in = open(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
  }

  static String leafletScript() throws IOException {
    String script = leaflet("dist/leaflet.js").replaceAll("//# sourceMappingURL=.*", "");
    return "/* " + leaflet("LICENSE") + "*/\n" + script;
  }

  static String styles(boolean withMap) throws IOException {
    return (withMap ? leaflet("dist/leaflet.css") : "")
        + text("style/page.css")
        + text("style/charts.css")
        + text("style/explorer.css")
        + text("style/print.css");
  }

  /**
   * The page's modules as one, since an inline script cannot import. They share a scope, so the
   * browser refuses two top-level declarations of one name.
   */
  static String script() throws IOException {
    return module("main.js", new HashSet<>());
  }

  private static String module(String name, Set<String> included) throws IOException {
    if (!included.add(name)) {
      return "";
    }
    StringBuilder joined = new StringBuilder();
    Matcher imports = IMPORT.matcher(text("script/" + name));
    while (imports.find()) {
      joined.append(module(imports.group(1), included));
    }
    return joined + EXPORT.matcher(imports.replaceAll("")).replaceAll("");
  }

  private static String leaflet(String file) throws IOException {
    Properties jar = new Properties();
    try (InputStream in = open("/META-INF/maven/org.webjars.npm/leaflet/pom.properties")) {
      jar.load(in);
    }
    return text("/META-INF/resources/webjars/leaflet/" + jar.getProperty("version") + "/" + file);
  }

  private static InputStream open(String name) throws IOException {
    InputStream in = Assets.class.getResourceAsStream(name);
    if (in == null) {
      throw new FileNotFoundException("this installation lacks the report's " + name);
    }
    return in;
  }
}
