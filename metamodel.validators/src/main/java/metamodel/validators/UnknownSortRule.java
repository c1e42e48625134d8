package metamodel.validators;

import java.util.List;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a class that has actions or {@code @DomainObject}, but is not an entity, view model, service or mixin. */
@Component
@Convention(models = "unknown-sort", formerNames = "metamodel.facets.causeway.rules.StrayActionRule")
@Rule(
        id = "unknown-sort",
        local = true,
        description = "A class with actions is an entity, a view model, a service or a mixin.")
public final class UnknownSortRule implements MetaModelValidatorVisiting.LibraryVisitor {

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (isUnloadedService(spec)) {
            Faults.raise(
                    spec,
                    "unloaded-service",
                    "is a service with actions, but the application does not load it\nscan or import that class");
        }
        if (!isInScope(spec)) {
            return true;
        }
        List<String> annotations = spec.getMetaModel().getRelease().getList("sort-annotations");
        String fix = !annotations.isEmpty()
                ? "annotate it with @" + String.join(" or @", annotations)
                : Traits.has(spec, Trait.CLASSIFIED_SORTS)
                        ? "annotate it with @DomainObject or @DomainService"
                        : "annotate it with @PersistenceCapable, or with @DomainObject(nature = Nature.VIEW_MODEL)";
        // Isis up to 2.0.0-M5 makes this check only if the settings require @Action on every action.
        if ((Traits.has(spec, Trait.CHECKED_STRAY_ACTIONS) || needsExplicitActions(spec))
                && spec.streamActions().findAny().isPresent()) {
            validator.onFailure(
                    spec,
                    spec.getIdentifier(),
                    "%s has actions, but is no entity, view model, service or mixin\n%s",
                    spec.getFullIdentifier(),
                    fix);
        } else if (spec.getClassInfo().hasAnnotation(Isis.DOMAIN_OBJECT)) {
            validator.onWarning(
                    spec,
                    spec.getIdentifier(),
                    "%s has @DomainObject, but is neither an entity nor a view model, so no other rule checks it\n%s",
                    spec.getFullIdentifier(),
                    fix);
        }
        return true;
    }

    private static boolean needsExplicitActions(ObjectSpecification spec) {
        return spec.getMetaModel().getSettings().getBoolean("isis.applib.annotation.action.explicit", false);
    }

    /** To Isis, only a bean is a service. See {@code ObjectSpecificationAbstract.sortOf} in Isis M3. */
    private static boolean isUnloadedService(ObjectSpecification spec) {
        ClassInfo type = spec.getClassInfo();
        return spec.getBeanSort() == BeanSort.SERVICE
                && Traits.has(spec, Trait.SCANNED_SORTS)
                && needsExplicitActions(spec)
                && (Sorts.isMissingBean(type, spec.getMetaModel()) || Sorts.hasInactiveProfile(type, spec))
                && OwnMembers.of(spec).anyMatch(ObjectAction.class::isInstance);
    }

    /** An abstract type or a container needs no sort, and a missing supertype could give the class one. */
    private static boolean isInScope(ObjectSpecification spec) {
        return spec.getBeanSort() == BeanSort.UNKNOWN
                && !spec.isAbstract()
                && spec.isReached()
                && !spec.getClassInfo().isContainer()
                && spec.getClassInfo().getMissingTypes().isEmpty();
    }
}
