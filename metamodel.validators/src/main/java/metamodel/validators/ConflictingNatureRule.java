package metamodel.validators;

import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a class whose annotations or interfaces disagree about its nature, such as view model or entity. */
@Component
@Convention(
        models = "conflicting-nature",
        formerNames = "metamodel.facets.causeway.rules.NatureRule",
        aliases = "org.apache.isis.core.metamodel.facets.object.ViewModelSemanticCheckingFacetFactory")
@Rule(
        id = "conflicting-nature",
        local = true,
        description = "A class is declared a view model or a domain object in one way.")
public final class ConflictingNatureRule implements MetaModelValidatorVisiting.Visitor {
    private static final String STRICT = "isis.applib.annotation.view-model.validation.semantic-checking.enable";

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        boolean strict = spec.getMetaModel().getSettings().getBoolean(STRICT, false);
        if (Traits.has(spec, Trait.SINGLE_NATURE_ANNOTATION)) {
            DomainObjectConflicts.check(spec, strict);
        } else {
            ViewModelConflicts.check(spec, strict, validator);
        }
        return true;
    }
}
