package metamodel.facets.defaults.supporting;

import java.util.Set;
import metamodel.api.facets.ClearFacet;
import metamodel.api.facets.SetterFacet;
import metamodel.api.spec.FeatureType;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.facets.defaults.Getters;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.ReturnType;
import metamodel.facets.defaults.SupportingMethods;
import org.osgi.service.component.annotations.Component;

/** {@code modifyTitle(String)} changes a property in place of its setter, and {@code clearTitle()} clears it. */
@Component
@Convention(
        phase = FacetProcessingOrder.SUPPORTING_METHODS,
        models = "property-changes",
        aliases = {
            Isis.FACETS + "properties.update.PropertyModifyFacetFactory",
            Isis.FACETS + "properties.update.PropertySetAndClearFacetFactory"
        })
public final class IsisPropertyChanges implements FacetFactory {
    @Override
    public Set<String> getPrefixes() {
        return Set.of("modify", "clear");
    }

    @Override
    public void process(ProcessMethodContext context) {
        if (context.getFeatureType() != FeatureType.PROPERTY || context.isMixinMain()) {
            return;
        }
        String stem = Getters.stemOf(context);
        if (!context.isExcluded("PropertyModifyFacetFactory")) {
            SupportingMethods.claim(
                            context,
                            ReturnType.VOID,
                            "modify" + stem,
                            context.getMethod().getReturnType().getRawClass())
                    .map(SetterFacet::new)
                    .ifPresent(context::addFacet);
        }
        if (!context.isExcluded("PropertySetAndClearFacetFactory")) {
            SupportingMethods.claim(context, ReturnType.VOID, "clear" + stem)
                    .map(ClearFacet::new)
                    .ifPresent(context::addFacet);
        }
    }
}
