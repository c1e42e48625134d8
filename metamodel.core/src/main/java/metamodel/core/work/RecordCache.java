package metamodel.core.work;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.runtime.ObjectMethods;

/**
 * Java 17 holds on to the last record class whose {@code equals} it has linked (JDK-8078641). If that is a facet, its bundle
 * would stay in memory after it has gone.
 */
public final class RecordCache {
    private record Decoy(String text) {}

    private RecordCache() {}

    /** Takes the place of that class, by linking another. */
    public static void clear() {
        try {
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            MethodHandle text = lookup.findVirtual(Decoy.class, "text", MethodType.methodType(String.class));
            ObjectMethods.bootstrap(lookup, "equals", MethodHandle.class, Decoy.class, "text", text);
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }
}
