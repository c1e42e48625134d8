package metamodel.facets.defaults.members;

import metamodel.api.facets.MandatoryFacet;
import metamodel.api.spec.FeatureType;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Makes properties and parameters mandatory. Later factories override this where an annotation makes one optional. */
@Component
@Convention(
        phase = FacetProcessingOrder.FALLBACK_DEFAULTS,
        models = Isis.SHARED,
        aliases = {
            Isis.FACETS + "properties.mandatory.dflt.MandatoryFacetOnProperyDefaultFactory",
            Isis.FACETS + "param.mandatory.dflt.MandatoryFacetOnParametersDefaultFactory"
        })
public final class MandatoryByDefault implements FacetFactory {
    private static final MandatoryFacet REQUIRED = new MandatoryFacet(true, "");

    @Override
    public void process(ProcessMethodContext context) {
        if (context.getFeatureType() == FeatureType.PROPERTY
                && isMandatoryByDefault(context)
                && !context.isExcluded("MandatoryFacetOnProperyDefaultFactory")) {
            context.addFacet(REQUIRED);
        }
    }

    /** A mixin's property is computed and may be null, unless it has {@code @Property} and a primitive type. */
    private static boolean isMandatoryByDefault(ProcessMethodContext context) {
        return !context.isMixinMain()
                || (context.getMethod().getReturnType().getRawClass().isPrimitive()
                        && context.getAnnotation(Isis.PROPERTY).isPresent());
    }

    @Override
    public void processParams(ProcessParameterContext context) {
        if (!context.isExcluded("MandatoryFacetOnParametersDefaultFactory")) {
            context.addFacet(REQUIRED);
        }
    }
}
