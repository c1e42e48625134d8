package metamodel.facets.defaults.members;

import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.TypeOfFacet;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Records the element type of a member or parameter that is a collection or an array. */
@Component
@Convention(
        phase = FacetProcessingOrder.FALLBACK_DEFAULTS,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "collections.javautilcollection.CollectionFacetFactory")
public final class ElementTypes implements FacetFactory {
    @Override
    public void process(ProcessMethodContext context) {
        addElementType(context, context.getMethod().getReturnType());
    }

    @Override
    public void processParams(ProcessParameterContext context) {
        addElementType(context, context.getParameter().getType());
    }

    private static void addElementType(ProcessContext context, TypeInfo type) {
        if (type.isPlural()) {
            context.addFacet(new TypeOfFacet(
                    type.getElementType().orElseGet(() -> context.getCls().resolve("java.lang.Object"))));
        }
    }
}
