package metamodel.facets.persistence;

import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a second {@code @Version} in a class hierarchy. */
@Component
@Convention(models = Jdo.MODELS)
@Rule(id = "jdo-version", local = true, description = "Only one class in a hierarchy is annotated with JDO's @Version.")
public final class JdoVersionRule implements MetaModelValidatorVisiting.Visitor {
    private static final String VERSION = Jdo.ANNOTATION + "Version";

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort() == BeanSort.ENTITY
                && spec.getClassInfo().getDeclaredAnnotation(VERSION).isPresent()) {
            spec.getClassInfo().getSupertypes().stream()
                    .filter(type -> type.getDeclaredAnnotation(VERSION).isPresent())
                    .findFirst()
                    .ifPresent(supertype -> validator.onFailure(
                            spec,
                            spec.getIdentifier(),
                            "%s has @Version, and so has its supertype %s\nkeep it on the supertype alone",
                            spec.getFullIdentifier(),
                            supertype.getName()));
        }
        return true;
    }
}
