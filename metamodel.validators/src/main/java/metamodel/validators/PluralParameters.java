package metamodel.validators;

import metamodel.api.facets.AutoCompleteFacet;
import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.ChoicesFromFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.PrototypeFacet;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.ObjectSpecification;

/** The check of {@link ParameterChoicesRule} for Isis, where only a parameter that takes several values needs choices. */
final class PluralParameters {
    private PluralParameters() {}

    /** A mixin's action is checked once, in the mixin. */
    static void check(ObjectSpecification spec) {
        if (ValidatorSettings.isOn(spec, "action-collection-parameter-choices", true)) {
            spec.streamActions()
                    .filter(action -> action.getMixin().isEmpty())
                    .forEach(action -> action.getParameters().forEach(PluralParameters::check));
        }
    }

    private static void check(ObjectActionParameter parameter) {
        ObjectSpecification owner = parameter.getAction().getOwner();
        Parameters.wrongContainer(parameter)
                .ifPresent(message -> Faults.raiseIfChecked(owner, parameter, "container", message));
        Parameters.checkElementType(parameter);
        if (Parameters.takesSeveral(parameter) && !isOffered(parameter)) {
            Parameters.missingOffer(parameter)
                    .ifPresent(message -> Faults.raiseIfChecked(owner, parameter, "not-offered", message));
        }
    }

    private static boolean isOffered(ObjectActionParameter parameter) {
        return (Parameters.isOffered(parameter) && !reliesOnChoicesForAll(parameter) && !reliesOnPrototyping(parameter))
                || (parameter.getNumber() == 0 && parameter.getAction().containsFacet(ChoicesFromFacet.class));
    }

    /**
     * In production, Isis derives no choices for a prototyping action, so only a supporting method counts. See
     * {@code DeriveFacetsPostProcessor.inferActionTypes} in Isis M3.
     */
    private static boolean reliesOnPrototyping(ObjectActionParameter parameter) {
        return parameter.getAction().containsFacet(PrototypeFacet.class)
                && !(parameter.getFacet(ChoicesFacet.class) instanceof ImperativeFacet)
                && !(parameter.getFacet(AutoCompleteFacet.class) instanceof ImperativeFacet);
    }

    /** Isis does not count a single choices method for all of the action's parameters. */
    private static boolean reliesOnChoicesForAll(ObjectActionParameter parameter) {
        return parameter.getAction().containsFacet(ChoicesFacet.class)
                && !(parameter.getFacet(ChoicesFacet.class) instanceof ImperativeFacet)
                && !parameter.getSpecification().containsFacet(ChoicesFacet.class)
                && !Parameters.isOfferedWithoutChoices(parameter);
    }
}
