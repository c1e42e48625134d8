package metamodel.api.facets;

import metamodel.api.spec.Facet;

/**
 * What invoking an action does to the state of the domain.
 *
 * @param value the semantics
 */
public record ActionSemanticsFacet(Semantics value) implements Facet {
    /** The kinds of effect. */
    public enum Semantics {
        /** Changes nothing, and gives the same result throughout a request. */
        SAFE_AND_REQUEST_CACHEABLE,
        /** Changes nothing. */
        SAFE,
        /** Changes nothing more when it is repeated. */
        IDEMPOTENT,
        /** May change something each time. */
        NON_IDEMPOTENT,
        /** Idempotent, and to be confirmed first. */
        IDEMPOTENT_ARE_YOU_SURE,
        /** Not idempotent, and to be confirmed first. */
        NON_IDEMPOTENT_ARE_YOU_SURE
    }

    /** Tells whether the action changes nothing. */
    public boolean isSafe() {
        return value == Semantics.SAFE || value == Semantics.SAFE_AND_REQUEST_CACHEABLE;
    }
}
