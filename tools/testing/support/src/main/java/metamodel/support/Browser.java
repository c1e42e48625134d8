package metamodel.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.AssumptionViolatedException;

/** Headless Chromium, driven through its DevTools protocol over pipes, so that no port is opened. */
public final class Browser implements AutoCloseable {
    private static final Map<String, Integer> KEY_CODES = Map.of("Enter", 13, "Tab", 9, "ArrowDown", 40, "/", 191);

    private final Path folder;
    private final Process process;
    private final Scanner messages;
    private final List<JsonNode> events = new ArrayList<>();
    private String session = "";
    private int lastId;

    /**
     * Starts the program that {@code CHROMIUM} names, or else {@code chromium}.
     *
     * @throws AssumptionViolatedException if there is none. That skips a test, so it is also printed
     */
    public static Browser start() throws IOException {
        String name = System.getenv().getOrDefault("CHROMIUM", "chromium");
        Optional<Path> program = Stream.of(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(each -> Path.of(each).resolve(name))
                .filter(Files::isExecutable)
                .findFirst();
        if (program.isEmpty()) {
            String reason = "SKIPPED: the HTML page is NOT TESTED, since there is no '" + name
                    + "'. Install Chromium, or name it in CHROMIUM.";
            String bar = "!".repeat(reason.length());
            System.err.println(String.join("\n", "", bar, reason, bar, ""));
            throw new AssumptionViolatedException(reason);
        }
        return new Browser(program.get());
    }

    private Browser(Path program) throws IOException {
        folder = Files.createTempDirectory(Files.createDirectories(Compiled.SCRATCH), "");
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
        if (answer.has("error") || answer.path("result").has("exceptionDetails")) {
            throw new AssertionError(answer);
        }
        return answer.get("result");
    }

    private JsonNode next() throws IOException {
        JsonNode message = new ObjectMapper().readTree(messages.next());
        events.add(message);
        return message;
    }

    /** Returns the parameters of the events of one kind since the page was opened. */
    public List<JsonNode> events(String method) {
        return events.stream()
                .filter(each -> each.path("method").asText().equals(method))
                .map(each -> each.get("params"))
                .toList();
    }

    public void open(String html) throws IOException {
        visit(Files.writeString(Files.createTempFile(folder, "model", ".html"), html)
                .toUri()
                .toString());
    }

    public void sendHeader(String name, String value) throws IOException {
        call("Network.setExtraHTTPHeaders", Map.of("headers", Map.of(name, value)));
    }

    public void visit(String address) throws IOException {
        events.clear();
        load("Page.navigate", Map.of("url", address));
    }

    /** Does what F5 does. */
    public void reload() throws IOException {
        load("Page.reload", Map.of());
    }

    private void load(String method, Map<String, ?> parameters) throws IOException {
        int earlier = events("Page.loadEventFired").size();
        call(method, parameters);
        while (events("Page.loadEventFired").size() == earlier) {
            next();
        }
    }

    /** Gives pages this much room, until it is called again. */
    public void resize(int width, int height) throws IOException {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    public JsonNode evaluate(String script) throws IOException {
        return call("Runtime.evaluate", Map.of("expression", script, "awaitPromise", true, "returnByValue", true))
                .at("/result/value");
    }

    /** Evaluates a script in the model page, which is the window itself or, in the Web Console, its frame. */
    public JsonNode inPage(String script) throws IOException {
        return evaluate("{ const { document } = frames[0] ?? window; " + script + " }");
    }

    private static String quoted(String text) throws IOException {
        return new ObjectMapper().writeValueAsString(text);
    }

    /** Returns the text of the first element that the selector finds, as soon as that contains the given text. */
    public String await(String selector, String text) throws IOException {
        return awaitValue(
                "document.querySelector(%s)?.textContent".formatted(quoted(selector)),
                "value?.includes(%s)".formatted(quoted(text)));
    }

    /** Waits until the window's address ends in the given fragment. */
    public void awaitAddress(String hash) throws IOException {
        awaitValue("location.hash", "value === " + quoted(hash));
    }

    private String awaitValue(String expression, String condition) throws IOException {
        return evaluate("""
                new Promise((resolve, reject) => {
                  const end = Date.now() + 20000;
                  (function look() {
                    const { document } = frames[0] ?? window, value = %s;
                    if (%s) resolve(value);
                    else if (Date.now() > end) reject(new Error(%s + value));
                    else requestAnimationFrame(look);
                  })();
                })""".formatted(
                                expression, condition, quoted(condition + " does not hold for " + expression + ": ")))
                .asText();
    }

    /** Clicks with the mouse on the start of the first element that the selector finds, scrolling to it if need be. */
    public void click(String selector) throws IOException {
        JsonNode point = inPage("""
                const target = document.querySelector(%s);
                target.scrollIntoView({ block: "nearest" });
                const box = target.getClientRects()[0], frame = document.defaultView.frameElement?.getBoundingClientRect();
                [(frame?.x ?? 0) + box.x + 4, (frame?.y ?? 0) + box.y + box.height / 2]""".formatted(quoted(selector)));
        for (String type : List.of("mousePressed", "mouseReleased")) {
            call(
                    "Input.dispatchMouseEvent",
                    Map.of("type", type, "x", point.get(0), "y", point.get(1), "button", "left", "clickCount", 1));
        }
    }

    public void press(String key) throws IOException {
        String text = key.equals("Enter") ? "\r" : key.length() == 1 ? key : "";
        for (String type : List.of("keyDown", "keyUp")) {
            call(
                    "Input.dispatchKeyEvent",
                    Map.of(
                            "type",
                            type,
                            "key",
                            key,
                            "text",
                            text,
                            "windowsVirtualKeyCode",
                            Objects.requireNonNull(KEY_CODES.get(key))));
        }
    }

    public void type(String text) throws IOException {
        call("Input.insertText", Map.of("text", text));
    }

    /** Opens the first match in the page's search box. */
    public void search(String text) throws IOException {
        press("/");
        type(text);
        press("Enter");
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close(); // Chromium exits when its pipe closes
        process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join().destroyForcibly();
    }
}
