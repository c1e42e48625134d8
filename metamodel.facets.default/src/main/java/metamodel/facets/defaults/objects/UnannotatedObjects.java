package metamodel.facets.defaults.objects;

import java.lang.reflect.Modifier;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Treats the public classes that no other factory has classified as entities, if the domain's manifest header asks for
 * unannotated classes.
 */
@Component(property = "service.ranking:Integer=10")
@Convention(phase = FacetProcessingOrder.VALUE_TYPES, models = Isis.SHARED)
public final class UnannotatedObjects implements FacetFactory {
    @Override
    public void process(ProcessClassContext context) {
        ClassInfo type = context.getCls();
        if (context.isUnannotatedAccepted()
                && Modifier.isPublic(type.getModifiers())
                && !type.isInner()
                && !Modifier.isInterface(type.getModifiers())
                && !type.isSubtypeOf("java.lang.Throwable")
                && !type.hasAnnotation(Isis.PROGRAMMATIC)) {
            SortFacet claimed = context.getFacetHolder().getFacet(SortFacet.class);
            if (claimed == null || claimed.sort() == BeanSort.UNKNOWN) {
                context.addFacet(new SortFacet(BeanSort.ENTITY));
            } else if (claimed.sort().isDomainObject() && !claimed.discovered()) {
                context.addFacet(new SortFacet(claimed.sort()));
            }
        }
    }
}
