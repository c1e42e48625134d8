package metamodel.api.spec;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.classfile.SourceLocation;
import org.jspecify.annotations.Nullable;

/**
 * Immutable configuration. Keys are matched as Spring Boot does, whatever their case, hyphens and underscores, so
 * {@code meta-model} and {@code metaModel} are one key. A blank value counts as absent.
 *
 * <p>An instance that is registered as a service supplies values for the keys that Configuration Admin does not set.
 */
public final class Settings {
    /** No settings at all. */
    public static final Settings EMPTY = of(Map.of());

    private final SortedMap<String, String> written;
    private final Map<String, String> writtenKeys = new HashMap<>();
    private final Map<String, Optional<String>> keysAskedFor = new ConcurrentHashMap<>();
    private final Function<String, List<String>> spellings;

    private final Map<String, SourceLocation> places;

    private Settings(
            SortedMap<String, String> written,
            Function<String, List<String>> spellings,
            Map<String, SourceLocation> places) {
        this.places = places;
        this.written = Collections.unmodifiableSortedMap(written);
        this.spellings = spellings;
        written.keySet().forEach(key -> writtenKeys.put(relax(key), key));
    }

    /**
     * Copies the values. Arrays, collections and indexed keys ({@code key[0]}) become comma-separated lists. Of two
     * spellings of one key, the later in the map's order wins.
     */
    public static Settings of(Map<String, ?> values) {
        Map<String, Map.Entry<String, StringBuilder>> byRelaxedKey = new HashMap<>();
        values.forEach((key, value) -> {
            // Not every reader of .cfg files drops a byte-order mark, which would hide the first key.
            String cleanKey =
                    key.replaceFirst("^(\\uFEFF|\\u00EF\\u00BB\\u00BF)", "").strip();
            String plainKey = cleanKey.replaceFirst("\\[\\d+]$", "");
            Map.Entry<String, StringBuilder> earlier = byRelaxedKey.get(relax(plainKey));
            StringBuilder head = earlier == null || plainKey.equals(cleanKey)
                    ? new StringBuilder()
                    : earlier.getValue().append(',');
            byRelaxedKey.put(relax(plainKey), Map.entry(plainKey, head.append(text(value))));
        });
        SortedMap<String, String> written = new TreeMap<>();
        byRelaxedKey
                .values()
                .forEach(entry -> written.put(entry.getKey(), entry.getValue().toString()));
        return new Settings(written, List::of, Map.of());
    }

    /** Returns these settings merged with the overrides, which take precedence. */
    public Settings with(Settings overrides) {
        SortedMap<String, String> merged = new TreeMap<>(written);
        Map<String, SourceLocation> mergedPlaces = new HashMap<>(places);
        overrides.written.forEach((key, value) -> {
            String earlier = writtenKeys.get(relax(key));
            if (earlier != null && !value.isEmpty()) {
                merged.remove(earlier);
                mergedPlaces.remove(earlier);
            }
            if (earlier == null || !value.isEmpty()) {
                merged.put(key, value);
                Optional.ofNullable(overrides.places.get(key)).ifPresent(place -> mergedPlaces.put(key, place));
            }
        });
        return new Settings(merged, spellings, Map.copyOf(mergedPlaces));
    }

    /**
     * Returns these settings with the places at which their keys are written, in place of any that they had.
     *
     * @param byKey the keys must be spelled as in {@link #asMap}; any other is dropped
     * @since 1.2
     */
    public Settings withPlaces(Map<String, SourceLocation> byKey) {
        Map<String, SourceLocation> known = new HashMap<>(byKey);
        known.keySet().retainAll(written.keySet());
        return new Settings(written, spellings, Map.copyOf(known));
    }

    /**
     * Returns the file and line of each key of {@link #asMap} that comes from a configuration file.
     *
     * @since 1.2
     */
    public Map<String, SourceLocation> getPlaces() {
        return places;
    }

    /**
     * Returns a view that looks up each key under the given spellings, in turn.
     *
     * @deprecated Only the runtime needs this. The settings that it gives to extensions are respelled already.
     */
    @Deprecated(since = "1.1")
    public Settings respelled(Function<String, List<String>> keySpellings) {
        return new Settings(written, keySpellings, places);
    }

    /** Returns the keys and values, with the keys as they were written. */
    public SortedMap<String, String> asMap() {
        return written;
    }

    /**
     * Returns the key as it was written, if it has a value.
     *
     * @deprecated Only the runtime needs this. Use {@link #get}.
     */
    @Deprecated(since = "1.1")
    public Optional<String> findKey(String key) {
        if (written.isEmpty()) {
            return Optional.empty();
        }
        return keysAskedFor.computeIfAbsent(
                key,
                asked -> spellings.apply(asked).stream()
                        .flatMap(spelling -> Stream.ofNullable(writtenKeys.get(relax(spelling))))
                        .findFirst());
    }

    /** Returns a value, trimmed. */
    public Optional<String> get(String key) {
        return findKey(key).map(written::get).filter(value -> !value.isEmpty());
    }

    /** Returns the items of a comma-separated list, trimmed and without empty ones. */
    public List<String> getList(String key) {
        return get(key).stream()
                .flatMap(list -> Arrays.stream(list.split(",", -1)))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /**
     * Returns {@code true}, {@code on}, {@code yes} or {@code 1} as true, and their opposites as false.
     *
     * @throws IllegalArgumentException for any other value; the message names the key
     */
    public boolean getBoolean(String key, boolean otherwise) {
        return get(key).map(value -> switch (relax(value)) {
                    case "true", "on", "yes", "1" -> true;
                    case "false", "off", "no", "0" -> false;
                    default -> throw refuse(key, "true or false");
                })
                .orElse(otherwise);
    }

    /**
     * Returns a whole number.
     *
     * @throws IllegalArgumentException for any other value; the message names the key
     */
    public int getInt(String key, int otherwise) {
        try {
            return get(key).map(Integer::parseInt).orElse(otherwise);
        } catch (NumberFormatException e) {
            throw refuse(key, "a whole number");
        }
    }

    /**
     * Returns the choice that matches the value, ignoring case, hyphens and underscores, or the first choice if there
     * is no value.
     *
     * @throws IllegalArgumentException for any other value; the message names the key and the choices
     */
    public String getChoice(String key, List<String> choices) {
        return get(key).map(value -> choices.stream()
                        .filter(choice -> relax(choice).equals(relax(value)))
                        .findFirst()
                        .orElseThrow(() -> refuse(key, "one of " + String.join(", ", choices))))
                .orElse(choices.get(0));
    }

    private IllegalArgumentException refuse(String key, String expected) {
        return new IllegalArgumentException("the setting " + findKey(key).orElse(key) + " must be " + expected
                + ", not '" + get(key).orElse("") + "'");
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Object[] array) {
            return text(Arrays.asList(array));
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Settings::text).collect(Collectors.joining(","));
        }
        return value == null ? "" : value.toString().strip();
    }

    private static String relax(String text) {
        return text.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
    }
}
