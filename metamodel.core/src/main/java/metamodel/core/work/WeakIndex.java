package metamodel.core.work;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A map with weak keys and weak values. It returns the same value for a key as long as something else holds that value.
 */
public final class WeakIndex<K, V> {
    private final Map<K, WeakReference<V>> values = new WeakHashMap<>();

    public synchronized @Nullable V find(K key) {
        WeakReference<V> reference = values.get(key);
        return reference == null ? null : reference.get();
    }

    public synchronized V findOrMake(K key, Function<K, V> maker) {
        V value = find(key);
        if (value == null) {
            value = maker.apply(key);
            values.put(key, new WeakReference<>(value));
        }
        return value;
    }
}
