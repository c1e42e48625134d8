package metamodel.validators;

import java.util.Set;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.AutoCompleteFacet;
import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.ChoicesFromFacet;
import metamodel.api.facets.HintsFacet;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a parameter with several values that a user has no way to fill. */
@Component
@Convention(
        models = Isis.ONLY,
        aliases =
                "org.apache.isis.core.metamodel.facets.actions.action.ActionChoicesForCollectionParameterFacetFactory")
@Rule(
        id = "parameter-choices",
        description = "A collection parameter is of a plain collection type, and has choices or auto-completion.")
public final class CollectionParameterRule implements MetaModelValidatorVisiting.Visitor {
    private static final Set<String> SUPPORTED =
            Set.of("java.util.Collection", "java.util.List", "java.util.Set", "java.util.SortedSet");

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (Isis.isChecked(spec) && Isis.isOn(spec, "action-collection-parameter-choices", true)) {
            Isis.forEachValue(spec, feature -> {
                if (feature instanceof ObjectActionParameter parameter && parameter.isPlural()) {
                    check(parameter, validator);
                }
            });
        }
        return true;
    }

    private static void check(ObjectActionParameter parameter, MetaModelValidator validator) {
        ClassInfo type = parameter.getType().getRawClass();
        ObjectAction action = parameter.getAction();
        ObjectSpecification element = parameter.getSpecification();
        if (!SUPPORTED.contains(type.getName()) && type.getComponentType().isEmpty()) {
            validator.onFailure(
                    parameter,
                    parameter.getIdentifier(),
                    "%s is a %s\ndeclare it as a List, Set, SortedSet, Collection or array",
                    parameter.getIdentifier(),
                    type.getName());
        } else if (!parameter.containsFacet(ChoicesFacet.class)
                && !parameter.containsFacet(AutoCompleteFacet.class)
                && !(parameter.getNumber() == 0 && action.containsFacet(ChoicesFromFacet.class))
                && HintsFacet.get(element, "bounding").filter("BOUNDED"::equals).isEmpty()
                && element.getClassInfo().getMissingTypes().isEmpty()) {
            String suffix =
                    parameter.getNumber() + Names.capitalize(action.getMethod().getName());
            validator.onFailure(
                    parameter,
                    parameter.getIdentifier(),
                    "%s takes several values, and offers none\nadd choices%s() or autoComplete%2$s(String)",
                    parameter.getIdentifier(),
                    suffix);
        }
    }
}
