package metamodel.facets.defaults.values;

import metamodel.api.facets.SortFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Hints;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Makes a class with {@code @Value} a value type. */
@Component
@Convention(
        phase = FacetProcessingOrder.VALUE_TYPES,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "object.value.annotcfg.ValueFacetAnnotationOrConfigurationFactory")
public final class ValueAnnotation implements FacetFactory {
    @Override
    public void process(ProcessClassContext context) {
        context.getAnnotation(Isis.ANNOTATION + "Value").ifPresent(annotation -> {
            // If the class also has @DomainObject or @DomainService, keep it in the model so that the rules can see the
            // conflict.
            context.addFacet(new SortFacet(
                    BeanSort.VALUE,
                    context.getCls().hasAnnotation(Isis.DOMAIN_OBJECT)
                            || context.getCls().hasAnnotation(Isis.DOMAIN_SERVICE)));
            Hints.addFrom(context, annotation);
        });
    }
}
