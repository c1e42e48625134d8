package conformance.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import conformance.Io;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.TimeUnit;

/** Headless Chromium, driven through its DevTools protocol over pipes, so that no port is opened. */
final class Browser implements AutoCloseable {
    private static final Map<String, Integer> KEY_CODES = Map.of("Enter", 13, "Tab", 9, "ArrowDown", 40, "/", 191);

    private final Process process;
    private final Scanner messages;
    private final List<JsonNode> events = new ArrayList<>();
    private String session = "";
    private int lastId;

    /** Finds the program that {@code CHROMIUM} names, or else {@code chromium}. */
    static Optional<Path> find() {
        return Cli.onPath(System.getenv().getOrDefault("CHROMIUM", "chromium"));
    }

    Browser(Path program) throws IOException {
        Path folder = Io.scratch();
        // Chromium wants the pipes as descriptors 3 and 4, which only a shell can arrange.
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                "exec \"$@\" 3<&0 4>&1 </dev/null >&2",
                "sh",
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-pipe",
                "--window-size=1280,900",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // as root it does not start otherwise
        }
        process = new ProcessBuilder(command)
                .redirectError(folder.resolve("log").toFile())
                .start();
        messages = new Scanner(process.getInputStream(), UTF_8).useDelimiter("\0");
        String target = call("Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .asText();
        session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .asText();
        for (String domain : List.of("Page", "Runtime", "Network", "Log")) {
            call(domain + ".enable", Map.of());
        }
    }

    private JsonNode call(String method, Map<String, ?> parameters) throws IOException {
        Map<String, Object> request =
                new LinkedHashMap<>(Map.of("id", ++lastId, "method", method, "params", parameters));
        if (!session.isEmpty()) {
            request.put("sessionId", session);
        }
        process.getOutputStream().write((new ObjectMapper().writeValueAsString(request) + "\0").getBytes(UTF_8));
        process.getOutputStream().flush();
        JsonNode answer = next();
        while (answer.path("id").asInt() != lastId) {
            answer = next();
        }
        assertThat(answer.has("error") || answer.path("result").has("exceptionDetails"))
                .as("%s", answer)
                .isFalse();
        return answer.get("result");
    }

    private JsonNode next() {
        JsonNode message = Cli.json(messages.next());
        events.add(message);
        return message;
    }

    /** Returns the parameters of the events of one kind since the page was opened. */
    List<JsonNode> events(String method) {
        return events.stream()
                .filter(each -> each.path("method").asText().equals(method))
                .map(each -> each.get("params"))
                .toList();
    }

    void open(String html) throws IOException {
        visit(Io.write(Io.scratch().resolve("model.html"), html).toUri().toString());
    }

    void sendHeader(String name, String value) throws IOException {
        call("Network.setExtraHTTPHeaders", Map.of("headers", Map.of(name, value)));
    }

    void visit(String address) throws IOException {
        events.clear();
        call("Page.navigate", Map.of("url", address));
        while (events("Page.loadEventFired").isEmpty()) {
            next();
        }
    }

    JsonNode evaluate(String script) throws IOException {
        return call("Runtime.evaluate", Map.of("expression", script, "awaitPromise", true, "returnByValue", true))
                .at("/result/value");
    }

    /** Returns the text of the first element that the selector finds, as soon as that contains the given text. */
    String await(String selector, String text) throws IOException {
        return evaluate("""
                new Promise((resolve, reject) => {
                  const [selector, text] = %s, end = Date.now() + 10000;
                  (function look() {
                    const found = document.querySelector(selector)?.textContent;
                    if (found?.includes(text)) resolve(found);
                    else if (Date.now() > end) reject(new Error(`${selector} lacks ${text}: ${found}`));
                    else requestAnimationFrame(look);
                  })();
                })""".formatted(new ObjectMapper().writeValueAsString(List.of(selector, text))))
                .asText();
    }

    void press(String key) throws IOException {
        String text = key.equals("Enter") ? "\r" : key.length() == 1 ? key : "";
        for (String type : List.of("keyDown", "keyUp")) {
            call(
                    "Input.dispatchKeyEvent",
                    Map.of("type", type, "key", key, "text", text, "windowsVirtualKeyCode", KEY_CODES.get(key)));
        }
    }

    void type(String text) throws IOException {
        call("Input.insertText", Map.of("text", text));
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close(); // Chromium exits when its pipe closes
        process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join().destroyForcibly();
    }
}
