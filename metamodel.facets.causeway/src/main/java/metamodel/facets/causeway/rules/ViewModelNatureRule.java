package metamodel.facets.causeway.rules;

import java.util.Set;
import metamodel.api.facets.HintsFacet;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.Causeway;
import org.osgi.service.component.annotations.Component;

/** Finds a view model that says it is something else. */
@Component
@Convention(models = Causeway.MODEL)
@Rule(
        id = "conflicting-nature",
        description = "Where configuration demands it, a class that implements ViewModel is no entity or bean.")
public final class ViewModelNatureRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getClassInfo().isSubtypeOf(Causeway.VIEW_MODEL)) {
            HintsFacet.get(spec, "nature")
                    .filter(Set.of("ENTITY", "BEAN")::contains)
                    .ifPresent(nature -> validator.onFailure(
                            spec,
                            spec.getIdentifier(),
                            "%s implements ViewModel, but has the nature %s\nkeep one of the two",
                            spec.getFullIdentifier(),
                            nature));
        }
        return spec.getMetaModel()
                .getSettings()
                .getBoolean("causeway.applib.annotation.view-model.validation.semantic-checking.enable", false);
    }
}
