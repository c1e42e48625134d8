package metamodel.core.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How a programming model reads class files.
 *
 * @param knownTypes the supertypes that contribute no members, so that it does not matter if they are missing
 * @param containers the types that hold several values; if the list is empty, only {@code Collection} counts
 * @param unread the annotations that the release lacks, and the attributes that it lacks as {@code type#attribute}
 * @param meanings what the release's annotations mean in the words that extensions ask for; see {@link #translate}
 */
public record Dialect(
        Map<String, List<String>> spellings,
        boolean mergesAnnotations,
        Set<String> knownTypes,
        List<String> containers,
        Set<String> unread,
        Map<String, List<String>> meanings) {
    /**
     * Returns this dialect's spellings of a name. The longest key of {@code spellings} that the name begins with is
     * replaced by each of its values; without such a key the name stays as it is.
     */
    public List<String> spell(String name) {
        String key = "";
        for (String each : spellings.keySet()) {
            key = name.startsWith(each) && each.length() > key.length() ? each : key;
        }
        String rest = name.substring(key.length());
        return key.isEmpty()
                ? List.of(name)
                : spellings.getOrDefault(key, List.of()).stream()
                        .map(prefix -> prefix + rest)
                        .toList();
    }

    /**
     * Returns the attributes of an annotation as extensions read them. The key {@code type} of {@code meanings} adds
     * attributes, each written as {@code name=value}, and {@code type.attribute.true} or {@code .false} replaces a boolean
     * attribute with such. The key {@code type.attribute} gives an attribute another name.
     */
    Map<String, Object> translate(String type, Map<String, Object> written) {
        Map<String, Object> values = new HashMap<>();
        assign(meanings.getOrDefault(type, List.of()), values);
        written.forEach((attribute, value) -> {
            String key = type + "." + attribute;
            List<String> assignments = value instanceof Boolean ? meanings.get(key + "." + value) : null;
            if (assignments != null) {
                assign(assignments, values);
            } else {
                meanings.getOrDefault(key, List.of(attribute)).forEach(name -> values.put(name, value));
            }
        });
        return values;
    }

    private static void assign(List<String> assignments, Map<String, Object> values) {
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            values.put(parts[0], parts[parts.length - 1]);
        }
    }
}
