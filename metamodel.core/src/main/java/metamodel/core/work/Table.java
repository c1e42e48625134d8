package metamodel.core.work;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Results of one kind, by keys that are compared by identity. It knows which of them are outdated, so bringing it up to
 * date costs what has changed.
 */
public final class Table<K, V> {
    private final Map<K, Row> rows = new IdentityHashMap<>();
    private final Queue<Row> due = new ConcurrentLinkedQueue<>();

    private final class Row extends Result<V> {
        private @Nullable K key;

        @Override
        void fallDue() {
            due.add(this);
        }

        @Override
        public void retire() {
            key = null;
            super.retire();
        }
    }

    /** Returns the result with the key, after adding it as outdated if there is none. */
    public Result<V> add(K key) {
        Row row = rows.get(key);
        if (row == null) {
            row = new Row();
            row.key = key;
            rows.put(key, row);
            due.add(row);
        }
        return row;
    }

    public @Nullable Result<V> find(K key) {
        return rows.get(key);
    }

    public Result<V> get(K key) {
        return Objects.requireNonNull(rows.get(key));
    }

    public List<K> keys() {
        return new ArrayList<>(rows.keySet());
    }

    public void remove(K key) {
        Row row = rows.remove(key);
        if (row != null) {
            row.retire();
        }
    }

    public void clear() {
        rows.values().forEach(Row::retire);
        rows.clear();
    }

    /** Forgets that results were outdated, if they have been computed since. */
    public void prune() {
        Set<Row> seen = Identity.newSet();
        due.removeIf(row -> row.isRetired() || !row.isOutdated() || !seen.add(row));
    }

    /** Returns the keys of the outdated results. */
    public List<K> due() {
        prune();
        return due.stream().map(row -> Objects.requireNonNull(row.key)).toList();
    }
}
