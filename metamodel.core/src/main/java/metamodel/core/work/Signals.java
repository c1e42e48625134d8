package metamodel.core.work;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** A signal for each key that has been read, as for the answers of an index. */
public final class Signals<K> {
    private final Map<K, Signal> byKey = new ConcurrentHashMap<>();

    public Signal of(K key) {
        Signal known = byKey.get(key);
        return known != null ? known : byKey.computeIfAbsent(key, unread -> new Signal());
    }

    public void change(K key) {
        Signal signal = byKey.remove(key);
        if (signal != null) {
            signal.change();
        }
    }

    public void changeIf(Predicate<K> changed) {
        byKey.keySet().stream().filter(changed).toList().forEach(this::change);
    }
}
