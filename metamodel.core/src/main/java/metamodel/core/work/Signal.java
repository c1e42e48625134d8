package metamodel.core.work;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something that a {@link Result} can depend on. It remembers who has read it, and outdates them when it changes. They
 * read it again as they are computed again.
 */
public class Signal {
    private static final Dependant[] NOBODY = {};
    private static final int FEW = 8;

    private Dependant[] readers = NOBODY;
    private int count;

    /** Spares a computation the lock when it reads this again. Only that computation's thread can find itself here. */
    private @Nullable Dependant lastReader;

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
        if (reader != null && reader != lastReader) {
            add(reader);
        }
    }

    private synchronized void add(Dependant reader) {
        lastReader = reader;
        for (int i = Math.max(0, count - FEW); i < count; i++) {
            if (readers[i] == reader) {
                return;
            }
        }
        if (count == readers.length) {
            makeRoom();
        }
        readers[count++] = reader;
    }

    /** Drops repeats and retired readers first, so that a signal which never changes does not grow for ever. */
    private void makeRoom() {
        Set<Dependant> seen = count > FEW ? Identity.newSet() : null;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (!readers[i].isRetired() && (seen == null || seen.add(readers[i]))) {
                readers[kept++] = readers[i];
            }
        }
        Dependant[] larger = new Dependant[Math.max(2, 2 * kept)];
        System.arraycopy(readers, 0, larger, 0, kept);
        readers = larger;
        count = kept;
    }

    /** Outdates the readers, and forgets them. */
    public final void change() {
        Dependant[] told;
        int number;
        synchronized (this) {
            told = readers;
            number = count;
            readers = NOBODY;
            count = 0;
            lastReader = null;
        }
        for (int i = 0; i < number; i++) {
            told[i].outdate();
        }
    }
}
