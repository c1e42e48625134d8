package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Marks a member that is annotated with {@code hidden = Where.ANYWHERE}. It is hidden just as with {@code EVERYWHERE},
 * but some conventions and rules treat the two differently. For example, a mixin's member with {@code ANYWHERE} is not
 * mixed in.
 *
 * @since 1.1
 */
public record HiddenAnywhereFacet() implements Facet {}
