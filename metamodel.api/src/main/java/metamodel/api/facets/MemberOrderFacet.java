package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * The position of a member in the layout.
 *
 * @param group the field set, or the member that an action is shown beside; may be empty
 * @param sequence the position in Dewey decimal notation, such as {@code 2.1}; may be empty
 * @param stated whether the position is given for the member itself. It is false for one that is derived from an
 *     association with another member, as with {@code @Action(associateWith)}
 */
public record MemberOrderFacet(String group, String sequence, boolean stated) implements Facet {}
