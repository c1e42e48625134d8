package metamodel.export;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One difference between two builds, in words.
 *
 * @param subject the identifier of the element; empty if it concerns none
 * @param breaks why it breaks stored data or clients; null if it does not
 * @param alsoIn the other types that have the same member, and so the same change
 */
record Change(
        Sign sign, String subject, String words, @Nullable String breaks, List<String> alsoIn) {
    enum Sign {
        ADDED("+"),
        REMOVED("-"),
        CHANGED("~");

        final String mark;

        Sign(String mark) {
            this.mark = mark;
        }

        static Sign of(@Nullable Object before, @Nullable Object after) {
            return before == null ? ADDED : after == null ? REMOVED : CHANGED;
        }
    }

    Change(Sign sign, String subject, String words) {
        this(sign, subject, words, null, List.of());
    }

    /** Makes a change for each phrase that came, went or is now another. A key ties an earlier phrase to a later one. */
    static List<Change> between(String subject, Map<String, String> before, Map<String, String> after) {
        Map<String, String> gone = new LinkedHashMap<>(before);
        Map<String, String> come = new LinkedHashMap<>(after);
        gone.values().removeAll(new HashSet<>(after.values()));
        come.values().removeAll(new HashSet<>(before.values()));
        return Stream.concat(gone.keySet().stream(), come.keySet().stream())
                .distinct()
                .map(key -> between(subject, gone.get(key), come.get(key)))
                .toList();
    }

    static Change between(String subject, @Nullable String before, @Nullable String after) {
        String words =
                before == null ? "now " + after : after == null ? "no longer " + before : before + " -> " + after;
        return new Change(Sign.of(before, after), subject, words);
    }

    Change breaking(@Nullable String reason) {
        return new Change(sign, subject, words, reason, alsoIn);
    }

    /** Returns the words, and how many other types they hold for. */
    String sentence() {
        return words
                + (alsoIn.isEmpty()
                        ? ""
                        : " (also in "
                                + (alsoIn.size() > 2 ? alsoIn.size() + " more types" : String.join(" and ", alsoIn))
                                + ")");
    }
}
