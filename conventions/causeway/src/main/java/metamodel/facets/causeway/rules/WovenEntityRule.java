package metamodel.facets.causeway.rules;

import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.ParameterInfo;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.IntrospectionPolicy;
import org.osgi.service.component.annotations.Component;

/**
 * Finds an entity that EclipseLink has woven at build time. The framework takes the added methods for actions, and
 * fails on the types that they lead to. Under encapsulation it does not look at them. Causeway 3.1 gets past those types,
 * and refuses only the added setter of a reference or collection, which has no choices.
 */
@Component
@Convention(models = "woven-entity")
@Rule(id = "woven-entity", local = true, description = "An entity is not woven statically.")
public final class WovenEntityRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        ClassInfo type = spec.getClassInfo();
        if (type.isSubtypeOf("org.eclipse.persistence.internal.weaving.PersistenceWeaved")
                && IntrospectionPolicy.of(spec.getMetaModel().getSettings(), type)
                        != IntrospectionPolicy.ENCAPSULATION_ENABLED) {
            spec.addFault(
                    hasReferences(spec) ? "" : "plain",
                    spec.getIdentifier(),
                    type.getName()
                            + " is woven statically by EclipseLink, and the framework takes the added methods for actions\nweave it as it is loaded, or give it @DomainObject(introspection = ENCAPSULATION_ENABLED)");
        }
        return true;
    }

    private static boolean hasReferences(ObjectSpecification spec) {
        return spec.getClassInfo().getMethods().stream()
                .filter(method -> method.getName().startsWith("_persistence_set_"))
                .flatMap(method -> method.getParameters().stream())
                .map(ParameterInfo::getType)
                .anyMatch(type -> type.isPlural()
                        || spec.getMetaModel()
                                .getSpecification(type.getRawClass())
                                .filter(other -> other.getBeanSort().isDomainObject())
                                .isPresent());
    }
}
