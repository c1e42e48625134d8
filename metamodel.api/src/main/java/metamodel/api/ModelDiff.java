package metamodel.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The differences between two revisions, held as text so that both revisions can be garbage collected.
 *
 * @param from the number of the earlier revision
 * @param to the number of the later one
 * @param entries the differences, by kind and then by subject
 */
public record ModelDiff(long from, long to, List<Entry> entries) {
    /** Copies the list. */
    public ModelDiff {
        entries = List.copyOf(entries);
    }

    /** What an entry is about. Later versions may add constants. */
    public enum Kind {
        /** A bundle with extensions or domain classes, or a plain jar or folder. */
        BUNDLE,
        /** A type, member or parameter. If one was added or removed, its contents are not listed separately. */
        ELEMENT,
        /** A facet of an element that both revisions have. */
        FACET,
        /** A deficiency. */
        DEFICIENCY,
        /** A reason why the model could not be checked. */
        PROBLEM
    }

    /**
     * One thing that was added, removed or changed.
     *
     * @param kind what it is
     * @param subject the bundle or the element's identifier; empty for a problem
     * @param before its description in the earlier revision; null if it was added
     * @param after its description in the later revision; null if it was removed
     */
    public record Entry(
            Kind kind,
            String subject,
            @Nullable String before,
            @Nullable String after) {}
}
