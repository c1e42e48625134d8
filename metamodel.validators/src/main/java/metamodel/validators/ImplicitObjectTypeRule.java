package metamodel.validators;

import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.ObjectTypeFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a class that declares no object type, so that renaming the class would break stored references. */
@Component
@Convention(models = Isis.SHARED)
@Rule(
        id = "implicit-object-type",
        local = true,
        description = "Where configuration demands it, every stored type states its object type.")
public final class ImplicitObjectTypeRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (!ValidatorSettings.isOn(spec, "explicit-object-type", false)) {
            return true;
        }
        ClassInfo type = spec.getClassInfo();
        boolean exempt = spec.getBeanSort() == BeanSort.VIEW_MODEL
                && (type.getDeclaredAnnotation("javax.xml.bind.annotation.XmlType")
                                .isPresent()
                        || type.isSubtypeOf("java.lang.Record"));
        boolean checked = spec.getBeanSort().isDomainObject() && spec.isReached() && !spec.isAbstract() && !exempt;
        boolean stated = spec.lookupFacet(ObjectTypeFacet.class)
                .filter(ObjectTypeFacet::explicit)
                .isPresent();
        if (checked
                && stated
                && Traits.has(spec, Trait.COMPARED_NAMES)
                && spec.getObjectType().equals(type.getName())) {
            validator.onFailure(
                    spec,
                    spec.getIdentifier(),
                    "%s states its class name as its object type, which this release takes for no statement, through a bug of its own\nstate another name, or switch the check off",
                    spec.getFullIdentifier());
        } else if (checked && !stated) {
            validator.onFailure(
                    spec,
                    spec.getIdentifier(),
                    "%s takes its object type from its class name, so renaming it breaks stored references\n"
                            + "state one, with @DomainObject(objectType) in Isis or @Named in Causeway",
                    spec.getFullIdentifier());
        }
        return true;
    }
}
