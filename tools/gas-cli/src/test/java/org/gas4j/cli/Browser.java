package org.gas4j.cli;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** Headless Chromium, driven by its DevTools protocol on the loopback address. */
final class Browser implements WebSocket.Listener, AutoCloseable {
  private static final int PATIENCE = 120;

  /** Script errors, and what the content security policy refused, since the last page opened. */
  final List<String> errors = new CopyOnWriteArrayList<>();

  /** The addresses that were asked for since then. */
  final List<String> requests = new CopyOnWriteArrayList<>();

  private final Map<Integer, CompletableFuture<JsonNode>> replies = new ConcurrentHashMap<>();
  private final StringBuilder partial = new StringBuilder();
  private final Process process;
  private final WebSocket socket;
  private volatile CompletableFuture<Void> loaded = new CompletableFuture<>();
  private String session;
  private int sent;

  Browser(Path profile, Path downloads) throws Exception {
    Optional<Path> program = find();
    assumeTrue(
        program.isPresent() || "true".equals(System.getenv("CI")),
        "there is no Chromium on the PATH or in GAS_CHROMIUM");
    assertThat(program).as("Chromium").isPresent();
    List<String> command = new ArrayList<>(List.of(program.get().toString()));
    command.addAll(
        List.of(
            ("--headless --disable-gpu --disable-quic --no-first-run --disable-sync"
                    + " --disable-background-networking --disable-component-update"
                    + " --disable-dev-shm-usage --remote-debugging-port=0")
                .split(" ")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(List.of("--user-data-dir=" + profile, "about:blank"));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("TMPDIR", profile.getParent().toString());
    process = builder.start();
    try {
      socket =
          HttpClient.newHttpClient()
              .newWebSocketBuilder()
              .buildAsync(address().get(PATIENCE, SECONDS), this)
              .get(PATIENCE, SECONDS);
      call("Browser.setDownloadBehavior", "behavior", "allow", "downloadPath", "" + downloads);
      JsonNode tab = call("Target.createTarget", "url", "about:blank").get("targetId");
      session =
          call("Target.attachToTarget", "targetId", tab, "flatten", true).get("sessionId").asText();
      for (String domain : List.of("Page", "Runtime", "Network", "Log")) {
        call(domain + ".enable");
      }
      resize(800);
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  private static Optional<Path> find() {
    Stream<Path> usual =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
    return Stream.concat(Stream.ofNullable(System.getenv("GAS_CHROMIUM")).map(Path::of), usual)
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** Reads all that the browser prints, so that it never waits on a full pipe. */
  private CompletableFuture<URI> address() {
    CompletableFuture<URI> address = new CompletableFuture<>();
    Thread reader =
        new Thread(
            () -> {
              StringBuilder log = new StringBuilder("Chromium did not start:");
              try (BufferedReader lines = process.inputReader()) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                  log.append('\n').append(line);
                  if (line.startsWith("DevTools listening on ")) {
                    address.complete(URI.create(line.substring(line.indexOf("ws://"))));
                  }
                }
              } catch (IOException e) {
                log.append('\n').append(e);
              }
              address.completeExceptionally(new IOException(log.toString()));
            });
    reader.setDaemon(true);
    reader.start();
    return address;
  }

  private JsonNode call(String method, Object... parameters) throws Exception {
    var message = Run.JSON.createObjectNode().put("id", ++sent).put("method", method);
    if (session != null) {
      message.put("sessionId", session);
    }
    var values = message.putObject("params");
    for (int i = 0; i < parameters.length; i += 2) {
      values.set((String) parameters[i], Run.JSON.valueToTree(parameters[i + 1]));
    }
    CompletableFuture<JsonNode> reply = new CompletableFuture<>();
    replies.put(sent, reply);
    socket.sendText(message.toString(), true).join();
    JsonNode answer = reply.get(PATIENCE, SECONDS);
    assertThat(answer.has("error")).as("%s", answer.get("error")).isFalse();
    return answer.get("result");
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    partial.append(text);
    if (last) {
      try {
        receive(Run.JSON.readTree(partial.toString()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      partial.setLength(0);
    }
    from.request(1);
    return null;
  }

  private void receive(JsonNode message) {
    switch (message.path("method").asText()) {
      case "" -> replies.remove(message.get("id").asInt()).complete(message);
      case "Page.loadEventFired" -> loaded.complete(null);
      case "Network.requestWillBeSent" -> requests.add(message.at("/params/request/url").asText());
      case "Runtime.exceptionThrown", "Runtime.consoleAPICalled" -> errors.add(message.toString());
      case "Log.entryAdded" -> {
        if (message.at("/params/entry/level").asText().equals("error")) {
          errors.add(message.toString());
        }
      }
      default -> {}
    }
  }

  void open(Path page) throws Exception {
    errors.clear();
    requests.clear();
    loaded = new CompletableFuture<>();
    call("Page.navigate", "url", page.toUri().toString());
    loaded.get(PATIENCE, SECONDS);
  }

  /** Returns the value of a script, or of the promise that it gives. */
  JsonNode evaluate(String script) throws Exception {
    JsonNode result =
        call(
            "Runtime.evaluate",
            "expression",
            script,
            "awaitPromise",
            true,
            "returnByValue",
            true,
            "userGesture",
            true);
    assertThat(result.has("exceptionDetails")).as("%s", result).isFalse();
    return result.at("/result/value");
  }

  private void resize(int height) throws Exception {
    call(
        "Emulation.setDeviceMetricsOverride",
        "width",
        1160,
        "height",
        height,
        "deviceScaleFactor",
        1,
        "mobile",
        false);
  }

  void screenshot(Path file) throws Exception {
    resize(Math.min(6000, evaluate("document.body.scrollHeight").asInt()));
    evaluate("new Promise((done) => setTimeout(done, 500))");
    Files.write(
        file, Base64.getDecoder().decode(call("Page.captureScreenshot").get("data").asText()));
    resize(800);
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    process.onExit().completeOnTimeout(process, PATIENCE, SECONDS).join();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
