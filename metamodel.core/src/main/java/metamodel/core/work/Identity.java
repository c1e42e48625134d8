package metamodel.core.work;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Compares by identity, which is cheap and runs no foreign {@code equals}. */
public final class Identity {
    private Identity() {}

    public static <T> Set<T> newSet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    public static boolean containsAll(List<?> all, List<?> some) {
        return some.stream().allMatch(wanted -> all.stream().anyMatch(each -> each == wanted));
    }

    public static boolean sameElements(List<?> one, List<?> other) {
        return one.size() == other.size() && IntStream.range(0, one.size()).allMatch(i -> one.get(i) == other.get(i));
    }
}
