package metamodel.core.link;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How a programming model reads class files.
 *
 * @param knownTypes the supertypes that contribute no members, so that it does not matter if they are missing
 * @param containers the types that hold several values; if the list is empty, only {@code Collection} counts
 * @param unread the annotations that the release lacks, and the attributes that it lacks as {@code type#attribute}
 */
public record Dialect(
        Map<String, List<String>> spellings,
        boolean mergesAnnotations,
        Set<String> knownTypes,
        List<String> containers,
        Set<String> unread) {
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
     * Replaces {@code equals}, because bootstrapping a record's generated one takes longer than a whole small build.
     */
    public boolean isSameAs(Dialect other) {
        return spellings.equals(other.spellings)
                && mergesAnnotations == other.mergesAnnotations
                && knownTypes.equals(other.knownTypes)
                && containers.equals(other.containers)
                && unread.equals(other.unread);
    }
}
