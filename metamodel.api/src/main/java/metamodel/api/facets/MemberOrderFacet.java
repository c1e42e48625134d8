package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * Where a member stands among the others.
 *
 * @param group the field set, or the member that an action is shown beside; may be empty
 * @param sequence the position in Dewey decimal notation, such as {@code 2.1}; may be empty
 * @param stated whether it is the member's own place, and not one that follows from what it is associated with
 */
public record MemberOrderFacet(String group, String sequence, boolean stated) implements Facet {}
