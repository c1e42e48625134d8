package metamodel.validators;

import metamodel.api.spec.ObjectSpecification;

/** Asks the release of a model about its traits. */
final class Traits {
    private Traits() {}

    static boolean has(ObjectSpecification spec, String trait) {
        return spec.getMetaModel().getRelease().has(trait);
    }
}
