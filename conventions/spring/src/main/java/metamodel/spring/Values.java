package metamodel.spring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Merges the values of several documents and resolves their placeholders. Environment variables are ignored, so that
 * the verdict does not depend on where the check runs.
 */
final class Values {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_LENGTH = 1 << 20;

    private final Map<String, Written> byRelaxedKey = new HashMap<>();
    private final Map<String, String> resolved = new HashMap<>();
    private long characters;

    /** @param file empty if the value comes from no file */
    private record Written(
            String key, String text, String file, @Nullable SourceLocation location) {
        String place() {
            return file.isEmpty() ? key : file + ": " + key;
        }
    }

    /**
     * Takes the documents with the highest precedence first. An empty value also overrides those of later documents.
     */
    Values(List<Document> documents) {
        documents.forEach(document -> document.values
                .asMap()
                .forEach((key, text) -> byRelaxedKey.putIfAbsent(
                        relax(key),
                        new Written(
                                key,
                                text,
                                document.label,
                                document.values.getPlaces().get(key)))));
    }

    private static String relax(String key) {
        return key.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
    }

    /** Returns the items of a list, each with its placeholders filled in; nothing if no document has the key. */
    Optional<List<String>> list(String key) {
        return Optional.ofNullable(byRelaxedKey.get(relax(key))).map(written -> listOf(written.text, written.place()));
    }

    List<String> listOf(String text) {
        return listOf(text, "a list of profiles or files");
    }

    private List<String> listOf(String text, String place) {
        return Stream.of(fill(text, new ArrayList<>(), place).split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /**
     * Resolves every value. A failure, such as a cycle, is an error only for a key that the model could read. Other
     * keys keep their text, since one like {@code PORT=${PORT}} is meant to be resolved from the environment.
     */
    Settings toSettings() {
        Map<String, String> all = new TreeMap<>();
        byRelaxedKey.values().stream()
                .sorted(Comparator.comparing(Written::key))
                .forEach(each -> {
                    try {
                        all.put(each.key, fill(each.text, new ArrayList<>(List.of(relax(each.key))), each.place()));
                    } catch (Limit.Exceeded e) {
                        throw e;
                    } catch (IllegalArgumentException e) {
                        if (each.key.matches("(?i)(isis|causeway|metamodel)\\..*")) {
                            throw new IllegalArgumentException(
                                    (each.file.isEmpty() ? "" : each.file + ": ") + "the setting " + each.key
                                            + " cannot be worked out: " + e.getMessage(),
                                    e);
                        }
                        all.put(each.key, each.text);
                    }
                });
        return Settings.of(all);
    }

    /** Returns where each key is written whose value counts. */
    Map<String, SourceLocation> places() {
        Map<String, SourceLocation> places = new HashMap<>();
        for (Written each : byRelaxedKey.values()) {
            if (each.location != null) {
                places.put(each.key, each.location);
            }
        }
        return places;
    }

    /** A placeholder without a value or a default stays as it is. */
    private String fill(String text, List<String> entered, String place) {
        if (!text.contains("${")) {
            return text;
        }
        // What is read counts as well as what is made, since a value that fails is worked out anew for each use.
        count(text.length() + entered.size(), place);
        StringBuilder filled = new StringBuilder();
        int done = 0;
        for (int start = text.indexOf("${"); start >= 0; start = text.indexOf("${", done)) {
            int end = find('}', text, start + 2);
            if (end < 0) {
                break;
            }
            String value =
                    valueOf(text.substring(start + 2, end), entered, place).orElse(text.substring(start, end + 1));
            count(value.length(), place);
            filled.append(text, done, start).append(value);
            done = end + 1;
            if (filled.length() > MAX_LENGTH) {
                throw new IllegalArgumentException("its placeholders make more than 1 MiB of text");
            }
        }
        return filled.append(text, done, text.length()).toString();
    }

    private void count(int more, String place) {
        characters += more;
        Limit.PLACEHOLDER_TEXT.check(place, characters);
    }

    private Optional<String> valueOf(String placeholder, List<String> entered, String place) {
        if (entered.size() > MAX_DEPTH) {
            throw new IllegalArgumentException("its placeholders are nested more than 100 deep");
        }
        List<String> deeper = new ArrayList<>(entered);
        deeper.add("");
        int colon = find(':', placeholder, 0);
        String key = relax(fill(colon < 0 ? placeholder : placeholder.substring(0, colon), deeper, place));
        Written written = byRelaxedKey.get(key);
        if (written == null) {
            return colon < 0 ? Optional.empty() : Optional.of(fill(placeholder.substring(colon + 1), deeper, place));
        }
        if (entered.contains(key)) {
            throw new IllegalArgumentException("the placeholder ${" + written.key + "} is part of a cycle");
        }
        if (!resolved.containsKey(key)) {
            deeper.set(entered.size(), key);
            resolved.put(key, fill(written.text, deeper, place));
        }
        return Optional.ofNullable(resolved.get(key));
    }

    /** Returns where the character first stands outside any braces, or -1. */
    private static int find(char wanted, String text, int from) {
        int depth = 0;
        for (int i = from; i < text.length(); i++) {
            char each = text.charAt(i);
            if (each == wanted && depth == 0) {
                return i;
            }
            depth += each == '{' ? 1 : each == '}' ? -1 : 0;
        }
        return -1;
    }
}
