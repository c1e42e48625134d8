package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Marks a member whose annotation says {@code ANYWHERE}. It is hidden like one that says {@code EVERYWHERE}, but some
 * releases check the two differently.
 *
 * @since 1.1
 */
public record HiddenAnywhereFacet() implements Facet {}
