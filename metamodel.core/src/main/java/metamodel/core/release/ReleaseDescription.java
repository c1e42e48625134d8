package metamodel.core.release;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a release's file, merged with those of the release that it builds on. Every value is a list of words.
 * A list whose words all begin with {@code +} or {@code -} edits the inherited one, a lone {@code -} removes the key,
 * and any other list replaces it. {@code docs/architecture.md} lists the keys.
 */
public final class ReleaseDescription {
    private static final Set<String> NOT_INHERITED = Set.of("title", "builds-on", "default", "preview", "refused");

    private final String name;
    private final Map<String, List<String>> values;
    private final Set<String> traits = new HashSet<>();

    ReleaseDescription(String name, Properties own, @Nullable ReleaseDescription base) {
        this.name = name;
        values = base == null ? new HashMap<>() : new HashMap<>(base.values);
        values.keySet().removeAll(NOT_INHERITED);
        own.stringPropertyNames().forEach(key -> apply(key, wordsOf(own.getProperty(key))));
        if (base != null) {
            values.put(
                    "follows",
                    Stream.concat(base.list("follows").stream(), Stream.of(base.name))
                            .toList());
        }
        traits.addAll(list("traits"));
        traits.addAll(list("rules"));
    }

    private static List<String> wordsOf(String value) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(value); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    private void apply(String key, List<String> words) {
        if (words.equals(List.of("-"))) {
            values.remove(key);
        } else if (!words.isEmpty() && words.stream().allMatch(word -> word.startsWith("+") || word.startsWith("-"))) {
            List<String> edited = new ArrayList<>(list(key));
            for (String word : words) {
                if (word.startsWith("+")) {
                    edited.add(word.substring(1));
                } else if (!edited.remove(word.substring(1))) {
                    throw new IllegalArgumentException(
                            "its '" + key + "' removes '" + word.substring(1) + "', which it does not inherit");
                }
            }
            values.put(key, List.copyOf(edited));
        } else {
            values.put(key, List.copyOf(words));
        }
    }

    public String name() {
        return name;
    }

    /** Returns {@code causeway} for {@code causeway-3.4}. */
    public String family() {
        return name.substring(0, name.length() - version().length() - 1);
    }

    String version() {
        return name.replaceFirst("^.*?-(?=\\d)", "");
    }

    public String title() {
        return values.containsKey("title") ? text("title") : name;
    }

    public List<String> list(String key) {
        return values.getOrDefault(key, List.of());
    }

    public String text(String key) {
        return String.join(" ", list(key));
    }

    boolean is(String flag) {
        return text(flag).equals("true");
    }

    /** Returns the traits and the rules. */
    public Set<String> traits() {
        return traits;
    }

    /** Returns the entries whose keys begin with the prefix, with that prefix removed from the keys. */
    public Map<String, List<String>> section(String prefix) {
        Map<String, List<String>> section = new HashMap<>();
        values.forEach((key, words) -> {
            if (key.startsWith(prefix)) {
                section.put(key.substring(prefix.length()), words);
            }
        });
        return section;
    }

    /** Tells whether the applib has this annotation, attribute or constant. */
    boolean knows(AnnotationTerm term) {
        List<String> parts = values.get("@" + term.annotation());
        if (parts == null) {
            return list("other-annotations").contains(term.annotation());
        }
        return term.part().isEmpty() || parts.contains(term.part());
    }
}
