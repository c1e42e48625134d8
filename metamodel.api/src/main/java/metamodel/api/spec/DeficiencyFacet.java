package metamodel.api.spec;

import java.util.List;

/**
 * The deficiencies of one element. An element without any does not have this facet.
 *
 * @param deficiencies the errors and warnings, in the order in which they were raised
 */
public record DeficiencyFacet(List<Deficiency> deficiencies) implements Facet {
    /** Copies the list. */
    public DeficiencyFacet {
        deficiencies = List.copyOf(deficiencies);
    }

    /** Raises an error from a factory, post-processor or validator; see {@link FacetHolder#addDeficiency}. */
    public static void appendTo(FacetHolder holder, Identifier identifier, String message) {
        holder.addDeficiency(identifier, Deficiency.Severity.ERROR, message);
    }
}
