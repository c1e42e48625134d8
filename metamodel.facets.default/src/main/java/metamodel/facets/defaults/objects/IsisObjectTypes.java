package metamodel.facets.defaults.objects;

import java.util.Optional;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.ObjectTypeFacet;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.Names;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Gives a class its object type. If no annotation declares one, it is the class name or, for a service, the name of its
 * Spring bean.
 */
@Component
@Convention(
        phase = FacetProcessingOrder.OBJECT_NAMING,
        models = "stated-object-types",
        aliases = Isis.FACETS + "object.objectspecid.classname.ObjectSpecIdFacetDerivedFromClassNameFactory")
public final class IsisObjectTypes implements FacetFactory {
    @Override
    public void process(ProcessClassContext context) {
        ClassInfo type = context.getCls();
        Optional<String> stated = type.getAnnotation(Isis.DOMAIN_SERVICE)
                .or(() -> type.getAnnotation(Isis.DOMAIN_OBJECT))
                .flatMap(annotation ->
                        annotation.getString("logicalTypeName").or(() -> annotation.getString("objectType")))
                .or(() -> type.getAnnotation(Isis.ANNOTATION + "LogicalTypeName")
                        .flatMap(annotation -> annotation.getString("value")));
        boolean service = context.getFacetHolder()
                .lookupFacet(SortFacet.class)
                .filter(facet -> facet.sort() == BeanSort.SERVICE)
                .isPresent();
        if (service) {
            stated = stated.or(() -> beanName(type));
        }
        if (stated.isPresent()) {
            context.addFacet(new ObjectTypeFacet(stated.get(), true));
        } else if (service) {
            context.addFacet(new ObjectTypeFacet(
                    context.getBeanName()
                            .orElseGet(() -> Names.decapitalize(
                                    Names.withoutPackage(type.getName()).replace('$', '.'))),
                    false));
        } else if (!context.getFacetHolder().containsFacet(ObjectTypeFacet.class)) {
            context.addFacet(new ObjectTypeFacet(type.getCanonicalName(), false));
        }
    }

    private static Optional<String> beanName(ClassInfo type) {
        return Stream.of(
                        "javax.inject.Named",
                        "org.springframework.stereotype.Service",
                        "org.springframework.stereotype.Component")
                .flatMap(name -> type.getDeclaredAnnotation(name).stream())
                .flatMap(named -> named.getString("value").stream())
                .findFirst();
    }
}
