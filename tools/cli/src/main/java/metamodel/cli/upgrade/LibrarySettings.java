package metamodel.cli.upgrade;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The keys that Spring Boot and other libraries describe in their jars, and what they say of those that are on their way out. */
final class LibrarySettings {
    private static final String FILE = "META-INF/spring-configuration-metadata.json";

    private final Map<String, Map<String, String>> byKey = new HashMap<>();

    LibrarySettings(Classes jars) throws IOException {
        for (Path root : jars.roots()) {
            if (Files.isRegularFile(root.resolve(FILE))) {
                try (JsonParser parser = new JsonFactory().createParser(Files.readAllBytes(root.resolve(FILE)))) {
                    read(parser);
                }
            }
        }
    }

    /** Keeps each object of {@code properties} as one map, with the fields of its {@code deprecation} among its own. */
    private void read(JsonParser parser) throws IOException {
        Map<String, String> fields = new HashMap<>();
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            JsonStreamContext context = parser.getParsingContext();
            if (token == JsonToken.END_OBJECT && context.getNestingDepth() == 2) {
                if ("properties".equals(context.getParent().getCurrentName())) {
                    byKey.putIfAbsent(relax(fields.getOrDefault("name", "")), fields);
                }
                fields = new HashMap<>();
            } else if (token.isScalarValue() && context.inObject()) {
                fields.put(context.getCurrentName(), parser.getText());
            }
        }
    }

    private static String relax(String key) {
        return key.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
    }

    /** Returns how the key has changed since the earlier jars, if it has. */
    Optional<String> changeOf(String key, LibrarySettings earlier) {
        Map<String, String> was = earlier.byKey.getOrDefault(relax(key), Map.of());
        Map<String, String> now = byKey.get(relax(key));
        if (now == null && was.isEmpty()) {
            return Optional.empty();
        }
        if (now == null) {
            String group = relax(key).substring(0, relax(key).lastIndexOf('.') + 1);
            // Without any other key of its group, the library itself may be missing from the later jars.
            String fate = byKey.keySet().stream().anyMatch(other -> other.startsWith(group))
                    ? "is gone"
                    : "is gone, or its library is not among the later jars";
            return Optional.of(fate + successorIn(was)).filter(any -> !isIgnored(was));
        }
        if (isIgnored(now)) {
            return Optional.of("is no longer read" + successorIn(now)).filter(any -> !isIgnored(was));
        }
        return Optional.of("is deprecated" + successorIn(now))
                .filter(any -> now.containsKey("deprecated") && !was.isEmpty() && !was.containsKey("deprecated"));
    }

    private static boolean isIgnored(Map<String, String> fields) {
        return fields.getOrDefault("level", "").equalsIgnoreCase("error");
    }

    private static String successorIn(Map<String, String> fields) {
        return fields.containsKey("replacement") ? "\nits successor is " + fields.get("replacement") : "";
    }
}
