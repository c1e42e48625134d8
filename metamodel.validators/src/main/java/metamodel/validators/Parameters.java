package metamodel.validators;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.AutoCompleteFacet;
import metamodel.api.facets.AutoCompleteRepositoryFacet;
import metamodel.api.facets.BoundedFacet;
import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Release;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Names;

/** What the two checks of {@link ParameterChoicesRule} both need to know of a parameter. */
final class Parameters {
    private Parameters() {}

    /** An array always counts, even in a release where a property that is an array of primitives is a single value. */
    static boolean takesSeveral(ObjectActionParameter parameter) {
        return (parameter.isPlural() && !isTakenForOneValue(parameter))
                || parameter.getType().getRawClass().getComponentType().isPresent();
    }

    static boolean isOffered(ObjectActionParameter parameter) {
        if (parameter.getType().getRawClass().isSubtypeOf("java.util.Map")
                && parameter.getType().isPlural()) {
            // The framework treats a map's keys as its elements, so choices that come from the type of its values do
            // not count. Only a supporting method does.
            return parameter.getFacet(ChoicesFacet.class) instanceof ImperativeFacet
                    || parameter.getFacet(AutoCompleteFacet.class) instanceof ImperativeFacet;
        }
        return parameter.containsFacet(ChoicesFacet.class) || isOfferedWithoutChoices(parameter);
    }

    static boolean isOfferedWithoutChoices(ObjectActionParameter parameter) {
        return parameter.containsFacet(AutoCompleteFacet.class)
                || parameter.getSpecification().containsFacet(BoundedFacet.class);
    }

    /** Returns the message for a kind of collection that the release does not accept as a parameter. */
    static Optional<String> wrongContainer(ObjectActionParameter parameter) {
        ClassInfo type = parameter.getType().getRawClass();
        Release release = parameter.getSpecification().getMetaModel().getRelease();
        return parameter.isPlural()
                        && type.getComponentType().isEmpty()
                        && !release.getList("parameter-containers").contains(type.getName())
                ? Optional.of("is a " + type.getName() + "\ndeclare it as a List, Set, SortedSet, Collection or array")
                : Optional.empty();
    }

    /** Returns the message for a parameter that offers no values, unless some could come from outside the model. */
    static Optional<String> missingOffer(ObjectActionParameter parameter) {
        String suffix = parameter.getNumber()
                + Names.capitalize(parameter.getAction().getMethod().getName());
        return isCertain(parameter)
                ? Optional.of("takes " + (takesSeveral(parameter) ? "several values" : "a domain object")
                        + ", and offers none\nadd choices" + suffix + "() or autoComplete" + suffix + "(String)")
                : Optional.empty();
    }

    static void checkElementType(ObjectActionParameter parameter) {
        ObjectSpecification element = parameter.getSpecification();
        if (Traits.has(element, Trait.EXCLUDED_ELEMENTS_CRASH)
                && takesSeveral(parameter)
                && element.getClassInfo().hasAnnotation(Isis.ANNOTATION + "Programmatic")
                && !(Traits.has(element, Trait.SCANNED_SORTS)
                        && element.getBeanSort().isDomainObject())) {
            Faults.raise(
                    parameter,
                    "excluded",
                    "holds the excluded type " + element.getFullIdentifier()
                            + ", which makes the framework crash\nexclude the action with @Programmatic too");
        }
    }

    /**
     * Some Isis milestones treat a collection as a single value if they find no element type: a raw type before
     * 2.0.0-M8, and a wildcard before 2.0.0-M6.
     */
    private static boolean isTakenForOneValue(ObjectActionParameter parameter) {
        List<TypeInfo> arguments = parameter.getType().getArguments();
        return arguments.isEmpty()
                ? !Traits.has(parameter.getSpecification(), Trait.RAW_PLURAL_PARAMETERS)
                : arguments.get(0).isWildcard() && Traits.has(parameter.getSpecification(), Trait.WILDCARDS_AS_OBJECT);
    }

    /**
     * Tells whether the parameter is certain to have no choices. They could come from a missing supertype or from an
     * auto-complete repository.
     */
    private static boolean isCertain(ObjectActionParameter parameter) {
        ObjectAction action = parameter.getAction();
        ObjectSpecification element = parameter.getSpecification();
        return Stream.of(element, action.getOwner(), action.getMixin().orElse(element))
                        .allMatch(spec -> spec.getClassInfo().getMissingTypes().isEmpty())
                && !element.containsFacet(AutoCompleteRepositoryFacet.class);
    }
}
