package metamodel.validators;

import java.util.List;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.AddToFacet;
import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.DefaultFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.RemoveFromFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Facet;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToManyAssociation;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/**
 * Finds an action that has one choices or default method for all its parameters, and another for a single parameter.
 * It also finds a collection whose {@code addTo} and {@code removeFrom} methods take different types.
 */
@Component
@Convention(models = "all-parameter-support")
@Rule(id = "mixed-support", local = true, description = "The supporting methods of a member fit together.")
public final class MixedSupportRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        spec.streamActions()
                .filter(action -> action.getMixin().isEmpty() && spec.getBeanSort() != BeanSort.VALUE)
                .forEach(action -> {
                    check(action, ChoicesFacet.class);
                    check(action, DefaultFacet.class);
                });
        spec.streamCollections()
                .filter(collection -> collection.getMixin().isEmpty())
                .forEach(MixedSupportRule::checkChanges);
        return true;
    }

    private static void checkChanges(OneToManyAssociation collection) {
        AddToFacet add = collection.getFacet(AddToFacet.class);
        RemoveFromFacet remove = collection.getFacet(RemoveFromFacet.class);
        if (add != null && remove != null && !takenBy(add.method()).equals(takenBy(remove.method()))) {
            Faults.raise(
                    collection,
                    "",
                    "has " + add.method() + " but " + remove.method()
                            + ", which makes the framework crash\nlet the two take the same type");
        }
    }

    private static List<String> takenBy(MethodInfo method) {
        return method.getParameters().stream()
                .map(parameter -> parameter.getType().getName())
                .toList();
    }

    private static void check(ObjectAction action, Class<? extends Facet> kind) {
        if (action.getFacet(kind) instanceof ImperativeFacet all
                && all.method().getReturnType().isPlural()) {
            for (ObjectActionParameter parameter : action.getParameters()) {
                if (parameter.getFacet(kind) instanceof ImperativeFacet one) {
                    Faults.raise(
                            parameter,
                            "",
                            "has both " + all.method() + " and " + one.method()
                                    + ", which makes the framework crash\nkeep one of the two");
                }
            }
        }
    }
}
