package metamodel.validators;

import java.util.Locale;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a domain service that has properties or collections. */
@Component
@Convention(models = Isis.SHARED)
@Rule(id = "service-with-state", local = true, description = "A domain service has actions alone.")
public final class ServiceWithStateRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        // The frameworks do not check services, so a real service gets only a warning. They refuse a class that has
        // @DomainService but is neither a service nor a bean, such as an abstract one.
        boolean noBean = spec.getBeanSort() != BeanSort.SERVICE
                && spec.getBeanSort() != BeanSort.BEAN
                && Traits.has(spec, Trait.CLASSIFIED_SORTS);
        if (noBean
                ? spec.getClassInfo().hasAnnotation(Isis.DOMAIN_SERVICE)
                : Sorts.isDomainService(spec) && ValidatorSettings.isOn(spec, "service-actions-only", true)) {
            OwnMembers.of(spec)
                    .filter(member ->
                            !(member instanceof ObjectAction) && !member.getId().equals("id"))
                    .forEach(member -> Faults.raise(
                            member,
                            noBean ? "no-bean" : "",
                            "is a " + member.getFeatureType().name().toLowerCase(Locale.ROOT)
                                    + " of a service\nannotate " + member.getMethod()
                                    + " with "
                                    + Traits.exclusionAnnotation(
                                            spec.getMetaModel().getRelease()) + ", or make it an action"));
        }
        return true;
    }
}
