package metamodel.api.facets;

import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Facet;

/**
 * Says what part a class plays.
 *
 * @param sort the part
 * @param discovered whether a concrete class is in the model even when nothing in it refers to the class
 */
public record SortFacet(BeanSort sort, boolean discovered) implements Facet {
    /** Puts a concrete class into the model. */
    public SortFacet(BeanSort sort) {
        this(sort, true);
    }
}
