package metamodel.facets.defaults.members;

import java.util.List;
import metamodel.api.spi.CollectionAccessorFacetFactory;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.MemberMethod;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Getters;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** A getter that returns a collection or an array is a collection. */
@Component
@Convention(
        phase = FacetProcessingOrder.MEMBER_MODELLING,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "collections.accessor.CollectionAccessorFacetViaAccessorFactory")
public final class CollectionAccessors implements CollectionAccessorFacetFactory {
    @Override
    public List<MemberMethod> findCollections(ProcessClassContext context) {
        return Getters.find(context, true);
    }
}
