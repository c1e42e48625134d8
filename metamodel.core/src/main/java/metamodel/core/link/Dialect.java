package metamodel.core.link;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How a programming model reads class files.
 *
 * @param knownTypes the supertypes that bring no members, and so need not be found
 * @param containers the types that hold several values; if there are none, {@code Collection} does
 * @param unread the annotations that the release lacks, and the attributes as {@code type#attribute}
 */
public record Dialect(
        Map<String, List<String>> spellings,
        boolean mergesAnnotations,
        Set<String> knownTypes,
        List<String> containers,
        Set<String> unread) {
    /** Returns the names under which to look for this one. */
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

    /** Written out because linking a record's own {@code equals} takes longer than a whole small build. */
    public boolean isSameAs(Dialect other) {
        return spellings.equals(other.spellings)
                && mergesAnnotations == other.mergesAnnotations
                && knownTypes.equals(other.knownTypes)
                && containers.equals(other.containers)
                && unread.equals(other.unread);
    }
}
