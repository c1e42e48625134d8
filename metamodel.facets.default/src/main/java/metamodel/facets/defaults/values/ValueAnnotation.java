package metamodel.facets.defaults.values;

import metamodel.api.facets.SortFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Trait;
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
                            || context.getCls().hasAnnotation(Isis.DOMAIN_SERVICE)
                            || isScanned(context)));
            Hints.addFrom(context, annotation);
        });
    }

    /** Where the scan decides the sort, it takes a mixin or a view model without a look at {@code @Value}. */
    private static boolean isScanned(ProcessClassContext context) {
        return context.getRelease().has(Trait.SCANNED_SORTS)
                && context.getFacetHolder()
                        .lookupFacet(SortFacet.class)
                        .filter(SortFacet::discovered)
                        .isPresent();
    }
}
