package metamodel.core.source;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import metamodel.api.PlainDomain;
import org.jspecify.annotations.Nullable;

/** A request to read a plain domain. Each is read once, so a new one has the files read again. */
public final class PlainRequest {
    private final PlainDomain domain;
    private final @Nullable Set<Path> changed;

    /** Null once this request has been read, so that they do not pile up. */
    private volatile @Nullable PlainRequest before;

    /** Makes a request that says nothing of what has changed. */
    public PlainRequest(PlainDomain domain) {
        this(domain, null, null);
    }

    /**
     * @param before the request that this one replaces
     * @param changed the value of {@link PlainDomain#CHANGED}
     */
    public PlainRequest(PlainDomain domain, @Nullable PlainRequest before, @Nullable Object changed) {
        this.domain = domain;
        this.changed = changed instanceof Collection<?> paths && paths.stream().allMatch(Path.class::isInstance)
                ? paths.stream()
                        .map(path -> ((Path) path).toAbsolutePath().normalize())
                        .collect(Collectors.toSet())
                : null;
        this.before = this.changed == null ? null : before;
    }

    public PlainDomain domain() {
        return domain;
    }

    /** Tells whether someone reports the changes to its files. */
    boolean isWatched() {
        return changed != null;
    }

    /** Returns the files that have changed since an earlier request; null if that is not known. */
    @Nullable
    Set<Path> changedSince(PlainRequest earlier) {
        Set<Path> all = new HashSet<>();
        PlainRequest each = this;
        while (each != earlier) {
            if (each == null || each.changed == null) {
                return null;
            }
            all.addAll(each.changed);
            each = each.before;
        }
        return all;
    }

    void forgetEarlierOnes() {
        before = null;
    }
}
