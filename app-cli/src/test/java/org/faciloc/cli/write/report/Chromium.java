package org.faciloc.cli.write.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * One tab of a headless Chromium, driven through the DevTools protocol. Web requests are recorded
 * and answered here with a blank tile, and no host name resolves, so nothing leaves the machine.
 */
public final class Chromium implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_SECONDS = 120;
  private static final String BLANK_TILE =
      "R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7";

  /** What the open page has logged or thrown. */
  public final List<String> complaints = new ArrayList<>();

  /** What it has asked for, other than itself and inline data. */
  public final List<String> requests = new ArrayList<>();

  /** The HTTP status that comes with each tile. */
  public int tileStatus = 200;

  private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
  private final Process process;
  private final WebSocket socket;
  private String session;
  private String page = "";
  private byte[] served = {};
  private int lastId;
  private boolean loaded;

  /** The browser on the PATH, if there is one. */
  public static Optional<Path> find() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(dir -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(dir, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Starts the browser, with its profile in an empty folder. */
  public Chromium(Path program, Path profile) throws Exception {
    List<String> command = new ArrayList<>(List.of(program.toString(), "--headless"));
    command.addAll(List.of("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"));
    command.addAll(List.of("--disable-background-networking", "--disable-component-update"));
    command.addAll(List.of("--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND"));
    command.addAll(List.of("--remote-debugging-port=0", "--user-data-dir=" + profile));
    if ("root".equals(System.getProperty("user.name"))) {
      command.add("--no-sandbox"); // It will not start as root otherwise.
    }
    command.add("about:blank");
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      socket = connect(profile.resolve("DevToolsActivePort"));
      attach();
    } catch (Exception e) {
      process.destroy();
      throw e;
    }
  }

  private WebSocket connect(Path portFile) throws Exception {
    for (int tries = 0;
        !Files.exists(portFile) || Files.readAllLines(portFile).size() < 2;
        tries++) {
      if (!process.isAlive() || tries > 20 * PATIENCE_SECONDS) {
        throw new IOException("Chromium did not start");
      }
      Thread.sleep(50);
    }
    List<String> lines = Files.readAllLines(portFile);
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          private final StringBuilder message = new StringBuilder();

          @Override
          public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
              inbox.add(message.toString());
              message.setLength(0);
            }
            from.request(1);
            return null;
          }
        };
    URI address = URI.create("ws://127.0.0.1:" + lines.get(0) + lines.get(1));
    HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    return client.newWebSocketBuilder().buildAsync(address, listener).get();
  }

  private void attach() throws Exception {
    JsonNode target = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    JsonNode attached = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true));
    session = attached.get("sessionId").asText();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
    call("Fetch.enable", Map.of("patterns", List.of(Map.of("urlPattern", "http*"))));
  }

  /** Opens a file in a window of this width, and returns when it has been painted. */
  public void open(Path file, int width) throws Exception {
    visit(file.toUri().toString(), width);
  }

  /** The same, as if a web server held the file. */
  public void openServed(Path file, int width) throws Exception {
    served = Files.readAllBytes(file);
    visit("https://report.invalid/", width);
  }

  private void visit(String address, int width) throws Exception {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    complaints.clear();
    requests.clear();
    loaded = false;
    page = address;
    call("Page.navigate", Map.of("url", page));
    while (!loaded) {
      receive();
    }
    settle();
  }

  /** Waits for two frames, so that what has been set off is drawn. */
  public void settle() throws Exception {
    run("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
  }

  /** The value of a script expression. */
  public JsonNode run(String expression) throws Exception {
    JsonNode outcome =
        call(
            "Runtime.evaluate",
            Map.of("expression", expression, "returnByValue", true, "awaitPromise", true));
    if (outcome.has("exceptionDetails")) {
      throw new AssertionError(expression + ": " + outcome.get("result") + " after " + complaints);
    }
    return outcome.get("result").path("value");
  }

  /** The text of the first element that matches; empty if none does. */
  public String text(String selector) throws Exception {
    return run(element(selector) + "?.textContent ?? ''").asText();
  }

  /** Moves the real pointer over an element. */
  public JsonNode hover(String selector) throws Exception {
    JsonNode box =
        run(
            "(e => { e.scrollIntoView({block: 'center'}); const b = e.getBoundingClientRect();"
                + " return {x: b.x + b.width / 2, y: b.y + b.height / 2}; })("
                + element(selector)
                + ")");
    mouse("mouseMoved", box);
    return box;
  }

  /** Clicks an element with the real pointer, so it must be visible and uncovered. */
  public void click(String selector) throws Exception {
    JsonNode at = hover(selector);
    mouse("mousePressed", at);
    mouse("mouseReleased", at);
  }

  private void mouse(String type, JsonNode at) throws Exception {
    String button = type.equals("mouseMoved") ? "none" : "left";
    call(
        "Input.dispatchMouseEvent",
        Map.of(
            "type", type, "x", at.get("x"), "y", at.get("y"), "button", button, "clickCount", 1));
  }

  private static String element(String selector) throws IOException {
    return "document.querySelector(" + JSON.writeValueAsString(selector) + ")";
  }

  /** Calls a method of the protocol and waits for its result. */
  public JsonNode call(String method, Map<String, ?> parameters) throws Exception {
    int id = send(method, parameters);
    JsonNode message = receive();
    while (message.path("id").asInt() != id) {
      message = receive();
    }
    if (message.has("error")) {
      throw new IOException(method + ": " + message.get("error"));
    }
    return message.get("result");
  }

  private int send(String method, Map<String, ?> parameters) throws Exception {
    var message = JSON.createObjectNode().put("id", ++lastId).put("method", method);
    message.set("params", JSON.valueToTree(parameters));
    if (session != null) {
      message.put("sessionId", session);
    }
    socket.sendText(message.toString(), true).get();
    return lastId;
  }

  private JsonNode receive() throws Exception {
    String text = inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    if (text == null) {
      throw new IOException("Chromium stopped answering");
    }
    JsonNode message = JSON.readTree(text);
    JsonNode details = message.path("params");
    switch (message.path("method").asText()) {
      case "Page.loadEventFired" -> loaded = true;
      case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded" ->
          complaints.add(details.toString());
      case "Network.requestWillBeSent" -> {
        String url = details.at("/request/url").asText();
        if (!url.equals(page) && !url.startsWith("data:")) {
          requests.add(url);
        }
      }
      case "Fetch.requestPaused" -> answer(details);
      default -> {}
    }
    return message;
  }

  private void answer(JsonNode request) throws Exception {
    boolean isPage = request.at("/request/url").asText().equals(page);
    send(
        "Fetch.fulfillRequest",
        Map.of(
            "requestId",
            request.get("requestId"),
            "responseCode",
            isPage ? 200 : tileStatus,
            "responseHeaders",
            List.of(
                Map.of("name", "Access-Control-Allow-Origin", "value", "*"),
                Map.of("name", "Content-Type", "value", isPage ? "text/html" : "image/gif")),
            "body",
            isPage ? served : BLANK_TILE));
  }

  @Override
  public void close() throws Exception {
    List<ProcessHandle> children = process.descendants().toList();
    session = null;
    try {
      send("Browser.close", Map.of());
      process.waitFor(20, TimeUnit.SECONDS);
    } finally {
      socket.abort();
      children.forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
  }
}
