package metamodel.validators;

import java.util.List;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.AutoCompleteFacet;
import metamodel.api.facets.AutoCompleteRepositoryFacet;
import metamodel.api.facets.BoundedFacet;
import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.ChoicesFromFacet;
import metamodel.api.facets.HiddenAnywhereFacet;
import metamodel.api.facets.HiddenFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.PrototypeFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Where;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a parameter that a user cannot fill in, because it needs choices or auto-completion and has neither. */
@Component
@Convention(
        models = "parameter-choices",
        aliases =
                "org.apache.isis.core.metamodel.facets.actions.action.ActionChoicesForCollectionParameterFacetFactory",
        formerNames = {
            "metamodel.validators.CollectionParameterRule",
            "metamodel.facets.causeway.rules.ParameterChoicesRule"
        })
@Rule(
        id = "parameter-choices",
        pure = true,
        description =
                "A parameter that is a collection or, in Causeway, a domain object has choices or auto-completion.")
public final class ParameterChoicesRule implements MetaModelValidatorVisiting.Visitor {
    /**
     * The trait of the releases in which a parameter that is a domain object needs choices too. They check a mixin's
     * action in each type that it is mixed into, whereas the other releases check it in the mixin.
     */
    private static final String FOR_REFERENCES = "choices-for-references";

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        actionsToCheck(spec).forEach(action -> action.getParameters().forEach(ParameterChoicesRule::check));
        return true;
    }

    private static Stream<ObjectAction> actionsToCheck(ObjectSpecification spec) {
        if (!Sorts.isDomainType(spec)) {
            return Stream.empty();
        }
        if (Traits.has(spec, FOR_REFERENCES)) {
            return spec.isAbstract() || spec.getBeanSort() == BeanSort.MIXIN
                    ? Stream.empty()
                    : spec.streamActions().filter(action -> !isHiddenEverywhere(action));
        }
        return ValidatorSettings.isOn(spec, "action-collection-parameter-choices", true)
                ? spec.streamActions().filter(action -> action.getMixin().isEmpty())
                : Stream.empty();
    }

    private static boolean isHiddenEverywhere(ObjectAction action) {
        return !action.containsFacet(HiddenAnywhereFacet.class)
                && action.lookupFacet(HiddenFacet.class)
                        .filter(hidden -> hidden.where() == Where.EVERYWHERE)
                        .isPresent();
    }

    private static void checkContainer(ObjectActionParameter parameter) {
        ObjectSpecification element = parameter.getSpecification();
        ClassInfo type = parameter.getType().getRawClass();
        List<String> supported = element.getMetaModel().getRelease().getList("parameter-containers");
        boolean references = Traits.has(element, FOR_REFERENCES);
        // Causeway does not check the container type if the choices come from the element type or from a collection,
        // and not from a supporting method.
        boolean derived = references
                && isOffered(parameter)
                && parameter
                        .streamFacets()
                        .noneMatch(facet -> facet instanceof ImperativeFacet
                                && (facet instanceof ChoicesFacet || facet instanceof AutoCompleteFacet));
        if (parameter.isPlural()
                && type.getComponentType().isEmpty()
                && !supported.contains(type.getName())
                && !derived) {
            raise(
                    parameter,
                    "container",
                    "is a " + type.getName() + "\ndeclare it as a List, Set, SortedSet, Collection or array");
        }
    }

    private static void check(ObjectActionParameter parameter) {
        checkContainer(parameter);
        ObjectSpecification element = parameter.getSpecification();
        ClassInfo type = parameter.getType().getRawClass();
        boolean references = Traits.has(element, FOR_REFERENCES);
        boolean offered = isOffered(parameter)
                || (!references
                        && parameter.getNumber() == 0
                        && parameter.getAction().containsFacet(ChoicesFromFacet.class));
        // An array parameter always counts as plural, even in a release where a property that is an array of primitives
        // is a single value.
        boolean plural = (parameter.isPlural() && !isTakenForOneValue(parameter))
                || type.getComponentType().isPresent();
        if (plural
                && Traits.has(element, "public-members")
                && element.getClassInfo().hasAnnotation(Isis.ANNOTATION + "Programmatic")) {
            Faults.raise(
                    parameter,
                    "excluded",
                    "holds the excluded type " + element.getFullIdentifier()
                            + ", which makes the framework crash\nexclude the action with @Programmatic too");
        }
        if (!offered && (plural || (references && isDomainObject(element))) && isCertain(parameter)) {
            String suffix = parameter.getNumber()
                    + Names.capitalize(parameter.getAction().getMethod().getName());
            raise(
                    parameter,
                    "not-offered",
                    "takes " + (plural ? "several values" : "a domain object") + ", and offers none\nadd choices"
                            + suffix + "() or autoComplete" + suffix + "(String)");
        }
    }

    /**
     * Some Isis milestones treat a collection as a single value if they find no element type: a raw type before
     * 2.0.0-M8, and a wildcard before 2.0.0-M6.
     */
    private static boolean isTakenForOneValue(ObjectActionParameter parameter) {
        List<TypeInfo> arguments = parameter.getType().getArguments();
        return arguments.isEmpty()
                ? !Traits.has(parameter.getSpecification(), "one-parameter-kind")
                : arguments.get(0).isWildcard() && Traits.has(parameter.getSpecification(), "wildcards-as-object");
    }

    private static boolean isOffered(ObjectActionParameter parameter) {
        if (parameter.getType().getRawClass().isSubtypeOf("java.util.Map")
                && parameter.getType().isPlural()) {
            // The framework treats a map's keys as its elements, so choices that come from the type of its values do
            // not count. Only a supporting method does.
            return parameter.getFacet(ChoicesFacet.class) instanceof ImperativeFacet
                    || parameter.getFacet(AutoCompleteFacet.class) instanceof ImperativeFacet;
        }
        // Isis does not count a single choices method for all of the action's parameters.
        boolean ofAll = parameter.getAction().containsFacet(ChoicesFacet.class)
                && !(parameter.getFacet(ChoicesFacet.class) instanceof ImperativeFacet)
                && !parameter.getSpecification().containsFacet(ChoicesFacet.class)
                && !Traits.has(parameter.getSpecification(), FOR_REFERENCES);
        return (parameter.containsFacet(ChoicesFacet.class) && !ofAll)
                || parameter.containsFacet(AutoCompleteFacet.class)
                || parameter.getSpecification().containsFacet(BoundedFacet.class);
    }

    private static boolean isDomainObject(ObjectSpecification type) {
        return type.getBeanSort().isDomainObject()
                || Sorts.isViewModel(type)
                || (type.isAbstract() && type.getClassInfo().hasAnnotation("javax.persistence.Entity"));
    }

    private static void raise(ObjectActionParameter parameter, String fault, String message) {
        ObjectAction action = parameter.getAction();
        if (Traits.has(action.getOwner(), FOR_REFERENCES)) {
            Faults.raise(parameter, action.containsFacet(PrototypeFacet.class) ? "prototype" : fault, message);
        } else {
            Faults.raiseIfChecked(action.getOwner(), parameter, fault, message);
        }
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
