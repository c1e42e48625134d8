package metamodel.api.spec;

import org.jspecify.annotations.Nullable;

/**
 * A facet and where it came from.
 *
 * @param facet the facet
 * @param installedBy the factory or post-processor that installed it
 * @param overridden the facet of the same type that it replaced, if any
 */
public record InstalledFacet(
        Facet facet, Extension installedBy, @Nullable InstalledFacet overridden) {
    /** Returns the facet as text that is the same from run to run. */
    public String describe() {
        String text = String.valueOf(facet.toString());
        boolean saysNothing = text.startsWith(facet.getClass().getName() + "@");
        return saysNothing ? facet.getClass().getSimpleName() : text;
    }
}
