package metamodel.core.model;

import java.util.List;
import java.util.function.Consumer;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Facet;
import metamodel.api.spec.InstalledFacet;
import org.jspecify.annotations.Nullable;

/**
 * Reads and extends the array that holds an element's facets. An array is never modified, so revisions and mixed-in
 * members share it.
 *
 * <p>It has three cells for each facet: its type, the facet, and the extension that installed it. If the facet overrides
 * another, the third cell holds an {@link Overriding} instead. The array is flat, and no object wraps it, because rules
 * spend most of their time waiting for these cells to arrive from memory.
 */
final class FacetTable {
    static final Object[] EMPTY = {};

    private static final int WIDTH = 3;

    /** @param earlierOrigin what the third cell held for the overridden facet */
    private record Overriding(Extension installedBy, Facet overridden, Object earlierOrigin) {}

    private FacetTable() {}

    /** Searches linearly: an element has so few facets that this is faster than a hash lookup. */
    static @Nullable Facet get(Object[] cells, Class<?> type) {
        for (int i = 0; i < cells.length; i += WIDTH) {
            if (cells[i] == type) {
                return (Facet) cells[i + 1];
            }
        }
        return null;
    }

    static Object[] with(Object[] cells, Facet facet, Extension installedBy) {
        Class<?> type = facet.facetType();
        if (type != facet.getClass() && (type == null || !type.isInstance(facet))) {
            throw new IllegalArgumentException(facet.getClass().getName() + " is not of its own facet type " + type);
        }
        int start = 0;
        while (start < cells.length && cells[start] != type) {
            start += WIDTH;
        }
        boolean overrides = start < cells.length;
        Object[] changed = new Object[overrides ? cells.length : start + WIDTH];
        System.arraycopy(cells, 0, changed, 0, cells.length);
        changed[start] = type;
        changed[start + 1] = facet;
        changed[start + 2] =
                overrides ? new Overriding(installedBy, (Facet) cells[start + 1], cells[start + 2]) : installedBy;
        return changed;
    }

    static int size(Object[] cells) {
        return cells.length / WIDTH;
    }

    static Facet facetAt(Object[] cells, int index) {
        return (Facet) cells[index * WIDTH + 1];
    }

    private static InstalledFacet installed(Facet facet, Object origin) {
        return origin instanceof Overriding over
                ? new InstalledFacet(facet, over.installedBy, installed(over.overridden, over.earlierOrigin))
                : new InstalledFacet(facet, (Extension) origin, null);
    }

    static List<InstalledFacet> asList(Object[] cells) {
        InstalledFacet[] all = new InstalledFacet[size(cells)];
        for (int i = 0; i < all.length; i++) {
            all[i] = installed(facetAt(cells, i), cells[i * WIDTH + 2]);
        }
        return List.of(all);
    }

    /**
     * Tells whether one table may stand for the other. Only a record is trusted to compare all of its state, so any other
     * facet must be the same object.
     */
    static boolean areInterchangeable(Object[] one, Object[] other) {
        boolean equal = one.length == other.length;
        for (int i = 0; equal && one != other && i < one.length; i++) {
            equal = isSameValue(one[i], other[i]);
        }
        return equal;
    }

    private static boolean isSameValue(@Nullable Object one, @Nullable Object other) {
        try {
            return one == other || (one instanceof Record && one.getClass().isInstance(other) && one.equals(other));
        } catch (RuntimeException | LinkageError cannotTell) {
            return false;
        }
    }

    static void forEachDifference(Object[] one, Object[] other, Consumer<String> visitor) {
        for (Object[] cells : one == other ? List.<Object[]>of() : List.of(one, other)) {
            for (int i = 0; i < cells.length; i += WIDTH) {
                Class<?> type = (Class<?>) cells[i];
                if (!isSameValue(get(one, type), get(other, type))) {
                    visitor.accept(type.getName());
                }
            }
        }
    }

    static boolean haveEqualFacets(Object[] one, Object[] other) {
        boolean equal = one.length == other.length;
        for (int i = 0; equal && one != other && i < size(one); i++) {
            equal = facetAt(one, i).equals(facetAt(other, i));
        }
        return equal;
    }
}
