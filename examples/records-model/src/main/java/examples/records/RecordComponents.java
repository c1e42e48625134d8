package examples.records;

import java.util.List;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MemberMethod;
import metamodel.api.spi.ProcessClassContext;
import metamodel.api.spi.PropertyAccessorFacetFactory;
import org.osgi.service.component.annotations.Component;

/** The model's one factory. */
@Component
@Convention(models = RecordsModel.NAME)
public final class RecordComponents implements PropertyAccessorFacetFactory {
    @Override
    public void process(ProcessClassContext context) {
        if (context.isInDomain() && context.getCls().isSubtypeOf("java.lang.Record")) {
            context.addFacet(new SortFacet(BeanSort.VIEW_MODEL));
        }
    }

    @Override
    public List<MemberMethod> findProperties(ProcessClassContext context) {
        return context.getCls().getFields().stream()
                .flatMap(field -> context.findMethods(field.getName()).stream())
                .filter(method -> method.isPublicInstanceMethod()
                        && method.getParameters().isEmpty())
                .map(accessor -> new MemberMethod(accessor.getName(), accessor))
                .toList();
    }
}
