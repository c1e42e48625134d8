package metamodel.facets.defaults.members;

import java.util.List;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.MemberMethod;
import metamodel.api.spi.ProcessClassContext;
import metamodel.api.spi.PropertyAccessorFacetFactory;
import metamodel.facets.defaults.Getters;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** A getter that returns a single value is a property. */
@Component
@Convention(
        phase = FacetProcessingOrder.MEMBER_MODELLING,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "properties.accessor.PropertyAccessorFacetViaAccessorFactory")
public final class PropertyAccessors implements PropertyAccessorFacetFactory {
    @Override
    public List<MemberMethod> findProperties(ProcessClassContext context) {
        return Getters.find(context, false);
    }
}
