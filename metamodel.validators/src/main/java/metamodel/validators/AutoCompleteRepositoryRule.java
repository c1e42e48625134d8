package metamodel.validators;

import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.AutoCompleteFacet;
import metamodel.api.facets.AutoCompleteRepositoryFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds an {@code autoCompleteRepository} that lacks the search method or is not a service. */
@Component
@Convention(models = Isis.SHARED)
@Rule(
        id = "auto-complete-repository",
        local = true,
        description = "The repository named for auto-completion is a service with the named method.")
public final class AutoCompleteRepositoryRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        spec.lookupFacet(AutoCompleteRepositoryFacet.class)
                .filter(named ->
                        spec.isReached() && named.repository().getMissingTypes().isEmpty())
                .ifPresent(named -> check(spec, named.repository(), named.methodName(), validator));
        return true;
    }

    private static void check(
            ObjectSpecification spec, ClassInfo repository, String method, MetaModelValidator validator) {
        if (!spec.containsFacet(AutoCompleteFacet.class)) {

            validator.onFailure(
                    spec,
                    spec.getIdentifier(),
                    "%s is auto-completed by %s, which has no method %s(String)\nadd that public method, or name another",
                    spec.getFullIdentifier(),
                    repository.getName(),
                    method);
        } else if (Sorts.isMissingBean(repository, spec.getMetaModel()) || Sorts.hasInactiveProfile(repository, spec)) {
            Faults.raiseIfChecked(
                    spec,
                    spec,
                    "no-service",
                    "is auto-completed by " + repository.getName()
                            + ", which the application does not load\nscan or import that class");
        } else if (!repository.isAbstract()
                && repository.getDeclaredAnnotations().isEmpty()
                && !repository.hasAnnotation(Isis.DOMAIN_SERVICE)
                && spec.getMetaModel().getSpecification(repository).stream()
                        .flatMap(type -> type.getSubtypes().stream())
                        .noneMatch(subtype -> subtype.getBeanSort() == BeanSort.SERVICE)) {
            // Report only a concrete class with no annotations. Any annotation might make it a Spring bean, and an
            // abstract type might be implemented outside the domain.
            Faults.raise(
                    spec,
                    "no-service",
                    "is auto-completed by " + repository.getName()
                            + ", which is no service\nannotate that class with @DomainService or @Repository");
        }
    }
}
