package metamodel.core.model;

import java.util.List;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Facet;
import metamodel.api.spec.InstalledFacet;
import org.jspecify.annotations.Nullable;

/** The facets of one element. It is immutable, so that revisions and mixed-in copies share it. */
final class FacetTable {
    static final FacetTable EMPTY = new FacetTable(new Object[0]);

    private static final int WIDTH = 3;

    /**
     * Three cells for each facet: its type, the facet, and the extension that installed it. If the facet overrides
     * another, the third cell holds an {@link Overriding} instead. This flat array takes a third of the memory
     * of a list of {@code InstalledFacet}s.
     */
    private final Object[] cells;

    /** @param earlierOrigin what the third cell held for the overridden facet */
    private record Overriding(Extension installedBy, Facet overridden, Object earlierOrigin) {}

    private FacetTable(Object[] cells) {
        this.cells = cells;
    }

    /** Searches linearly: an element has so few facets that this is faster than a hash lookup. */
    @Nullable
    Facet get(Class<?> type) {
        for (int i = 0; i < cells.length; i += WIDTH) {
            if (cells[i] == type) {
                return (Facet) cells[i + 1];
            }
        }
        return null;
    }

    FacetTable with(Facet facet, Extension installedBy) {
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
        return new FacetTable(changed);
    }

    int size() {
        return cells.length / WIDTH;
    }

    Facet facetAt(int index) {
        return (Facet) cells[index * WIDTH + 1];
    }

    private static InstalledFacet installed(Facet facet, Object origin) {
        return origin instanceof Overriding over
                ? new InstalledFacet(facet, over.installedBy, installed(over.overridden, over.earlierOrigin))
                : new InstalledFacet(facet, (Extension) origin, null);
    }

    List<InstalledFacet> asList() {
        InstalledFacet[] all = new InstalledFacet[size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = installed(facetAt(i), cells[i * WIDTH + 2]);
        }
        return List.of(all);
    }

    boolean hasEqualFacets(FacetTable other) {
        boolean equal = size() == other.size();
        for (int i = 0; equal && this != other && i < size(); i++) {
            equal = facetAt(i).equals(other.facetAt(i));
        }
        return equal;
    }
}
