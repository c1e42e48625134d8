package metamodel.core.link;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** How a programming model reads class files. The components are those of its definition and its factories. */
public record Dialect(Map<String, List<String>> spellings, boolean mergesAnnotations, Set<String> knownTypes) {
    /** Returns the names under which to look for this one. */
    public List<String> spell(String name) {
        for (Map.Entry<String, List<String>> entry : spellings.entrySet()) {
            if (name.startsWith(entry.getKey())) {
                return entry.getValue().stream()
                        .map(prefix -> prefix + name.substring(entry.getKey().length()))
                        .toList();
            }
        }
        return List.of(name);
    }

    /** Written out because linking a record's own {@code equals} takes longer than a whole small build. */
    public boolean isSameAs(Dialect other) {
        return spellings.equals(other.spellings)
                && mergesAnnotations == other.mergesAnnotations
                && knownTypes.equals(other.knownTypes);
    }
}
