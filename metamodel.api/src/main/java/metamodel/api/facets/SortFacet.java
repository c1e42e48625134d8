package metamodel.api.facets;

import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Facet;

/**
 * Says what sort of class this is, such as an entity or a service.
 *
 * @param sort the sort
 * @param discovered whether a concrete class is in the model even when nothing in it refers to the class
 */
public record SortFacet(BeanSort sort, boolean discovered) implements Facet {
    /**
     * Makes a facet for a discovered class, which is in the model if it is concrete, even when nothing refers to it.
     */
    public SortFacet(BeanSort sort) {
        this(sort, true);
    }
}
