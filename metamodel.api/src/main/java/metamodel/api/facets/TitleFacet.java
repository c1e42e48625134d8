package metamodel.api.facets;

import metamodel.api.spec.Facet;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Gives an object its title. */
@ConsumerType
public interface TitleFacet extends Facet {
    /** Where a title comes from. */
    enum Source {
        /** A method that is there for the purpose. */
        METHOD,
        /** Annotated parts. */
        ANNOTATION,
        /** Anything else. */
        OTHER
    }

    /** Returns the title, or null if the object has none. */
    @Nullable
    String title(Interaction interaction);

    /** Returns where the title comes from. */
    default Source source() {
        return Source.OTHER;
    }

    @Override
    default Class<? extends Facet> facetType() {
        return TitleFacet.class;
    }
}
