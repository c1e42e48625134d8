package metamodel.facets.defaults.objects;

import java.util.List;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.facets.InjectionFacet;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.InjectionPoints;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Records the fields with {@code @Inject} or {@code @Autowired}, so that they can be injected into a new object. */
@Component
@Convention(phase = FacetProcessingOrder.MEMBER_MODELLING, models = Isis.SHARED)
public final class InjectedFields implements FacetFactory {
    @Override
    public void process(ProcessClassContext context) {
        List<FieldInfo> fields = context.isInDomain() ? InjectionPoints.of(context.getCls()) : List.of();
        if (!fields.isEmpty()) {
            context.addFacet(new InjectionFacet(fields));
        }
    }
}
