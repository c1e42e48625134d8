package metamodel.facets.defaults.supporting;

import java.util.Set;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.ReturnType;
import metamodel.facets.defaults.SupportingMethods;
import org.osgi.service.component.annotations.Component;

/** {@code boolean hidden()} hides every member of an object. */
@Component
@Convention(
        phase = FacetProcessingOrder.SUPPORTING_METHODS,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "object.hidden.method.HiddenObjectFacetViaMethodFactory")
public final class HiddenObjectMethod implements FacetFactory {
    private static final ReturnType ANY_BOOLEAN = new ReturnType(
            "boolean",
            type -> type.getName().equals("boolean") || type.getName().equals("java.lang.Boolean"));

    @Override
    public Set<String> getPrefixes() {
        return Set.of("hidden");
    }

    @Override
    public void process(ProcessClassContext context) {
        SupportingMethods.claim(context, ANY_BOOLEAN, "hidden")
                .map(HideMethods.HideMethod::new)
                .ifPresent(context::addFacet);
    }
}
