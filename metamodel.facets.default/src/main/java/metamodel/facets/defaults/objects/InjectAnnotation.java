package metamodel.facets.defaults.objects;

import java.util.List;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.facets.InjectedConstructorFacet;
import metamodel.api.facets.InjectionFacet;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.InjectionPoints;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Records the fields and the constructor with {@code @Inject} or {@code @Autowired}, for when an object is made. */
@Component
@Convention(phase = FacetProcessingOrder.MEMBER_MODELLING, models = Isis.SHARED)
public final class InjectAnnotation implements FacetFactory {
    @Override
    public void process(ProcessClassContext context) {
        if (!context.isInDomain()) {
            return;
        }
        InjectionPoints.constructorOf(context.getCls())
                .ifPresent(constructor -> context.addFacet(new InjectedConstructorFacet(constructor)));
        List<FieldInfo> fields = InjectionPoints.of(context.getCls());
        if (!fields.isEmpty()) {
            context.addFacet(new InjectionFacet(fields));
        }
    }
}
