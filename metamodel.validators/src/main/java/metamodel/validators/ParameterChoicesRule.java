package metamodel.validators;

import java.util.List;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.AutoCompleteFacet;
import metamodel.api.facets.AutoCompleteRepositoryFacet;
import metamodel.api.facets.BoundedFacet;
import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.ChoicesFromFacet;
import metamodel.api.facets.HiddenAnywhereFacet;
import metamodel.api.facets.HiddenFacet;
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

/** Finds a parameter that a user has no way to fill. */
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
        description =
                "A parameter that is a collection or, in Causeway, a domain object has choices or auto-completion.")
public final class ParameterChoicesRule implements MetaModelValidatorVisiting.Visitor {
    /** Such a release checks a mixin's action in each type that it is mixed into, and the others in the mixin. */
    private static final String FOR_REFERENCES = "choices-for-references";

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        actionsToCheck(spec).forEach(action -> action.getParameters().forEach(ParameterChoicesRule::check));
        return true;
    }

    private static Stream<ObjectAction> actionsToCheck(ObjectSpecification spec) {
        if (!Isis.playsAPart(spec)) {
            return Stream.empty();
        }
        if (Isis.hasTrait(spec, FOR_REFERENCES)) {
            return spec.isAbstract() || spec.getBeanSort() == BeanSort.MIXIN
                    ? Stream.empty()
                    : spec.streamActions().filter(action -> !isHiddenEverywhere(action));
        }
        return Isis.isOn(spec, "action-collection-parameter-choices", true)
                ? spec.streamActions().filter(action -> action.getMixin().isEmpty())
                : Stream.empty();
    }

    private static boolean isHiddenEverywhere(ObjectAction action) {
        return !action.containsFacet(HiddenAnywhereFacet.class)
                && action.lookupFacet(HiddenFacet.class)
                        .filter(hidden -> hidden.where() == Where.EVERYWHERE)
                        .isPresent();
    }

    private static void check(ObjectActionParameter parameter) {
        ObjectSpecification element = parameter.getSpecification();
        ClassInfo type = parameter.getType().getRawClass();
        List<String> supported = element.getMetaModel().getRelease().getList("parameter-containers");
        boolean references = Isis.hasTrait(element, FOR_REFERENCES);
        if (parameter.isPlural() && type.getComponentType().isEmpty() && !supported.contains(type.getName())) {
            Isis.raise(
                    parameter,
                    "container",
                    "is a " + type.getName() + "\ndeclare it as a List, Set, SortedSet, Collection or array");
        }
        boolean offered = parameter.containsFacet(ChoicesFacet.class)
                || parameter.containsFacet(AutoCompleteFacet.class)
                || element.containsFacet(BoundedFacet.class)
                || (!references
                        && parameter.getNumber() == 0
                        && parameter.getAction().containsFacet(ChoicesFromFacet.class));
        if (!offered
                && (parameter.isPlural() || (references && element.getBeanSort().isDomainObject()))
                && isCertain(parameter)) {
            String suffix = parameter.getNumber()
                    + Names.capitalize(parameter.getAction().getMethod().getName());
            Isis.raise(
                    parameter,
                    "not-offered",
                    "takes " + (parameter.isPlural() ? "several values" : "a domain object")
                            + ", and offers none\nadd choices" + suffix + "() or autoComplete" + suffix + "(String)");
        }
    }

    /** The choices might come from a supertype, or a repository, that is not at hand. */
    private static boolean isCertain(ObjectActionParameter parameter) {
        ObjectAction action = parameter.getAction();
        ObjectSpecification element = parameter.getSpecification();
        return Stream.of(element, action.getOwner(), action.getMixin().orElse(element))
                        .allMatch(spec -> spec.getClassInfo().getMissingTypes().isEmpty())
                && !element.containsFacet(AutoCompleteRepositoryFacet.class);
    }
}
