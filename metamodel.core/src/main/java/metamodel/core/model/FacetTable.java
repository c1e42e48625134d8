package metamodel.core.model;

import java.util.Arrays;
import java.util.List;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Facet;
import metamodel.api.spec.InstalledFacet;
import org.jspecify.annotations.Nullable;

/** The facets of one element. It is immutable, so that revisions and mixed-in copies share it. */
final class FacetTable {
    static final FacetTable EMPTY = new FacetTable(new Class<?>[0], new InstalledFacet[0]);

    private final Class<?>[] types;
    private final InstalledFacet[] installed;

    private FacetTable(Class<?>[] types, InstalledFacet[] installed) {
        this.types = types;
        this.installed = installed;
    }

    /** An element has a handful of facets, which a scan finds sooner than a hash would. */
    @Nullable
    Facet get(Class<?> type) {
        for (int i = 0; i < types.length; i++) {
            if (types[i] == type) {
                return installed[i].facet();
            }
        }
        return null;
    }

    FacetTable with(Facet facet, Extension installedBy) {
        Class<?> type = facet.facetType();
        if (type == null || !type.isInstance(facet)) {
            throw new IllegalArgumentException(facet.getClass().getName() + " is not of its own facet type " + type);
        }
        int index = 0;
        while (index < types.length && types[index] != type) {
            index++;
        }
        boolean replaces = index < types.length;
        Class<?>[] newTypes = replaces ? types : Arrays.copyOf(types, index + 1);
        InstalledFacet[] newInstalled = Arrays.copyOf(installed, newTypes.length);
        newTypes[index] = type;
        newInstalled[index] = new InstalledFacet(facet, installedBy, replaces ? installed[index] : null);
        return new FacetTable(newTypes, newInstalled);
    }

    List<InstalledFacet> asList() {
        return List.of(installed);
    }
}
