package metamodel.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The differences between two revisions, as text that keeps neither alive.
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
        /** A bundle with extensions or domain classes, or a plain input. */
        BUNDLE,
        /** A type, member or parameter. What is inside one that came or went is not listed. */
        ELEMENT,
        /** A facet of an element that both revisions have. */
        FACET,
        /** A deficiency. */
        DEFICIENCY,
        /** A reason why the model could not be checked. */
        PROBLEM
    }

    /**
     * One thing that came, went or changed.
     *
     * @param kind what it is
     * @param subject the bundle or the element's identifier; empty for a problem
     * @param before what it was; null if it came
     * @param after what it is; null if it went
     */
    public record Entry(
            Kind kind,
            String subject,
            @Nullable String before,
            @Nullable String after) {}
}
