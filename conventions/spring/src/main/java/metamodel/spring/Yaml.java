package metamodel.spring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Flattens YAML into dotted keys, as Spring Boot does. */
final class Yaml {
    /**
     * A private-use character. It is put in front of a Maven placeholder such as {@code @project.version@} for parsing,
     * and removed afterwards.
     */
    private static final String MARK = "\uE000";

    private static final Pattern MAVEN_PLACEHOLDER =
            Pattern.compile("(?m)((?::|^[ \\t]*+-)[ \\t]++|[\\[,][ \\t]*+)(?=@[\\w.-]++@)");

    private final String file;
    private long keyCharacters;

    private Yaml(String file) {
        this.file = file;
    }

    static List<Documents.Part> documents(String file, String text) {
        List<Map<String, Object>> documents = new ArrayList<>();
        List<Event> events = new ArrayList<>();
        Yaml yaml = new Yaml(file);
        for (Object document : load(file, text, events)) {
            if (document != null && !(document instanceof Map)) {
                throw new IllegalArgumentException(file + ": a YAML document must be a map of keys to values");
            }
            documents.add(new LinkedHashMap<>());
            yaml.flatten("", document, documents.get(documents.size() - 1), 0);
        }
        List<KeyLines> lines = KeyLines.ofYaml(events);
        return IntStream.range(0, documents.size())
                .mapToObj(i -> new Documents.Part(documents.get(i), lines.get(i)))
                .toList();
    }

    private static List<@Nullable Object> load(String file, String text, List<Event> events) {
        List<@Nullable Object> loaded = new ArrayList<>();
        try {
            Limit.YAML_TEXT.check(file, text.length());
            // A plain YAML value cannot begin with '@', but a file that the build has not filtered may hold
            // placeholders such as @project.version@.
            String filtered = MAVEN_PLACEHOLDER.matcher(text).replaceAll("$1" + MARK);
            // Only the core schema knows the merge key, <<.
            LoadSettings settings = LoadSettings.builder()
                    .setSchema(new CoreSchema())
                    // Spring Boot lifts both of these. What matters is the size, which is checked next.
                    .setMaxAliasesForCollections(Integer.MAX_VALUE)
                    .setCodePointLimit(Integer.MAX_VALUE)
                    // A smaller buffer is copied again and again for a long value.
                    .setBufferSize(filtered.length() + 2)
                    .build();
            events.addAll(YamlSize.check(file, new Parse(settings).parseString(filtered)));
            new Load(settings).loadAllFromString(filtered).forEach(loaded::add);
        } catch (Limit.Exceeded e) {
            throw e;
        } catch (ReaderException e) {
            throw new IllegalArgumentException(String.format(
                    "%s: not valid YAML: it holds the control character U+%04X; if it is in a legacy code page, save it as UTF-8",
                    file, e.getCodePoint()));
        } catch (MarkedYamlEngineException e) {
            throw new IllegalArgumentException(file
                    + e.getProblemMark().map(mark -> ":" + (mark.getLine() + 1)).orElse("") + ": not valid YAML: "
                    + String.valueOf(e.getProblem()).replaceAll("\\s+", " "));
        } catch (YamlEngineException | IllegalArgumentException | ClassCastException e) {
            // SnakeYAML has no readable message for a value that it cannot convert.
            String why = e instanceof YamlEngineException && e.getCause() == null
                    ? String.valueOf(e.getMessage()).replaceAll("\\s+", " ").strip()
                    : "a value does not fit its tag, such as !!int, or its merge key";
            throw new IllegalArgumentException(file + ": not valid YAML: " + why);
        } catch (StackOverflowError aliasesOfAliases) {
            Limit.YAML_DEPTH.check(file, Long.MAX_VALUE);
        }
        return loaded;
    }

    private void flatten(String key, @Nullable Object value, Map<String, Object> into, int depth) {
        keyCharacters += key.length();
        Limit.YAML_TEXT.check(file, keyCharacters);
        Limit.YAML_DEPTH.check(file, depth);
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, each) -> flatten((key.isEmpty() ? "" : key + ".") + name, each, into, depth + 1));
        } else if (value instanceof List<?> list && !list.isEmpty()) {
            for (int i = 0; i < list.size(); i++) {
                flatten(key + "[" + i + "]", list.get(i), into, depth + 1);
            }
        } else if (!key.isEmpty()) {
            into.put(
                    key,
                    value == null || value instanceof List
                            ? ""
                            : value.toString().replace(MARK, ""));
        }
    }
}
