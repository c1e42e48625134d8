package metamodel.core.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something that a {@link Result} can depend on. It remembers who has read it, and outdates them when it changes. They
 * read it again as they are computed again.
 */
public class Signal {
    private static final int FEW = 8;

    /** Most signals have one reader, so the latest is kept apart. A computation that finds itself here needs no lock. */
    private @Nullable Dependant latest;

    private @Nullable List<Dependant> others;

    /** What a signal outdates. */
    public interface Dependant {
        void outdate();

        /** Tells whether it will never be computed again, and so can be forgotten. */
        default boolean isRetired() {
            return false;
        }
    }

    /** Notes that what this thread is computing depends on this. */
    public final void read() {
        readBy(BuildThread.computing());
    }

    public final void readBy(@Nullable Dependant reader) {
        if (reader != null && reader != latest) {
            add(reader);
        }
    }

    private synchronized void add(Dependant reader) {
        if (latest != null) {
            List<Dependant> earlier = others == null ? new ArrayList<>(2) : others;
            earlier.add(latest);
            others = Integer.bitCount(earlier.size()) == 1 && earlier.size() >= FEW ? withoutRepeats(earlier) : earlier;
        }
        latest = reader;
    }

    /** Keeps a signal that never changes from growing with each computation that reads it again. */
    private static List<Dependant> withoutRepeats(List<Dependant> readers) {
        Set<Dependant> seen = Identity.newSet();
        List<Dependant> kept = new ArrayList<>(readers);
        kept.removeIf(reader -> reader.isRetired() || !seen.add(reader));
        // Dropping only a few would bring the next sweep on at once.
        return 2 * kept.size() <= readers.size() ? kept : readers;
    }

    /** Outdates the readers, and forgets them. */
    public final void change() {
        Dependant last;
        List<Dependant> earlier;
        synchronized (this) {
            last = latest;
            earlier = others;
            latest = null;
            others = null;
        }
        if (earlier != null) {
            earlier.forEach(Dependant::outdate);
        }
        if (last != null) {
            last.outdate();
        }
    }
}
