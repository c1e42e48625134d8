package metamodel.facets.causeway.rules;

import java.util.Set;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.AutoCompleteFacet;
import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.HintsFacet;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.Causeway;
import org.osgi.service.component.annotations.Component;

/** Finds a parameter that a user has no way to fill. */
@Component
@Convention(models = Causeway.MODEL)
@Rule(
        id = "parameter-choices",
        description = "A parameter that is a domain object or a collection has choices or auto-completion.")
public final class ParameterChoicesRule implements MetaModelValidatorVisiting.Visitor {
    private static final Set<String> SUPPORTED = Set.of(
            "java.util.Collection",
            "java.util.List",
            "java.util.Set",
            "java.util.SortedSet",
            "java.util.Vector",
            "java.util.Map",
            "org.apache.causeway.commons.collections.Can",
            "org.apache.causeway.commons.collections.ImmutableCollection");

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (Rules.hasMembersChecked(spec)) {
            spec.streamActions()
                    .filter(action -> HintsFacet.get(action, "hidden")
                            .filter("EVERYWHERE"::equals)
                            .isEmpty())
                    .forEach(action -> action.getParameters().forEach(parameter -> check(parameter, validator)));
        }
        return true;
    }

    private static void check(ObjectActionParameter parameter, MetaModelValidator validator) {
        ObjectSpecification element = parameter.getSpecification();
        ClassInfo type = parameter.getType().getRawClass();
        if (parameter.isPlural() && type.getComponentType().isEmpty() && !SUPPORTED.contains(type.getName())) {
            validator.onFailure(
                    parameter,
                    parameter.getIdentifier(),
                    "%s is a %s\ndeclare it as a List, Set, SortedSet, Collection, Can or array",
                    parameter.getIdentifier(),
                    type.getName());
        }
        boolean offered = parameter.containsFacet(ChoicesFacet.class)
                || parameter.containsFacet(AutoCompleteFacet.class)
                || HintsFacet.get(element, "bounding").filter("BOUNDED"::equals).isPresent();
        if (!offered && (parameter.isPlural() || element.getBeanSort().isDomainObject()) && isCertain(parameter)) {
            String suffix = parameter.getNumber()
                    + Names.capitalize(parameter.getAction().getMethod().getName());
            validator.onFailure(
                    parameter,
                    parameter.getIdentifier(),
                    "%s takes %s, and offers none\nadd choices%s() or autoComplete%3$s(String)",
                    parameter.getIdentifier(),
                    parameter.isPlural() ? "several values" : "a domain object",
                    suffix);
        }
    }

    /** The choices might come from a supertype, or a repository, that is not at hand. */
    private static boolean isCertain(ObjectActionParameter parameter) {
        ObjectAction action = parameter.getAction();
        ObjectSpecification element = parameter.getSpecification();
        return Stream.of(element, action.getOwner(), action.getMixin().orElse(element))
                        .allMatch(spec -> spec.getClassInfo().getMissingTypes().isEmpty())
                && HintsFacet.get(element, "autoCompleteRepository").isEmpty();
    }
}
