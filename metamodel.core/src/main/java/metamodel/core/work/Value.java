package metamodel.core.work;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable value that can be replaced. Replacing it by an equal one is no change, which is what stops a change from spreading. */
public class Value<V> extends Signal {
    private @Nullable V value;

    /** Returns the value, and notes the read. */
    public final V get() {
        read();
        return peek();
    }

    /** Returns the value without noting the read. */
    public final V peek() {
        return Objects.requireNonNull(value);
    }

    /** Returns the value, or null if none has been set yet. */
    public final @Nullable V find() {
        return value;
    }

    public final void set(@Nullable V next) {
        if (!Objects.equals(value, next)) {
            value = next;
            change();
        }
    }
}
