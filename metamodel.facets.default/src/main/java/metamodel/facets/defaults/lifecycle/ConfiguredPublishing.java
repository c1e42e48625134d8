package metamodel.facets.defaults.lifecycle;

import java.util.List;
import metamodel.api.facets.ActionSemanticsFacet;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.FeatureType;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.api.spi.ProcessContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.facets.defaults.Hints;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Enables commands, publishing and auditing where the settings ask for them, unless an annotation on the element says
 * otherwise.
 */
@Component
@Convention(phase = FacetProcessingOrder.LAYOUT, models = Isis.SHARED)
public final class ConfiguredPublishing implements FacetFactory {
    private static final List<String> POLICIES = List.of("none", "all", "ignoreSafe", "ignoreQueryOnly");
    private static final List<String> OF_OBJECTS = List.of("auditing", "publishing", "entityChangePublishing");
    private static final List<String> OF_MEMBERS =
            List.of("command", "publishing", "commandPublishing", "executionPublishing");

    @Override
    public void process(ProcessClassContext context) {
        if (!context.getSettings().asMap().isEmpty()
                && context.getFacetHolder()
                        .lookupFacet(SortFacet.class)
                        .filter(facet -> facet.sort().isDomainObject())
                        .isPresent()) {
            OF_OBJECTS.forEach(hint -> add(context, "domain-object.", hint, false));
        }
    }

    @Override
    public void process(ProcessMethodContext context) {
        if (!context.getSettings().asMap().isEmpty() && context.getFeatureType() != FeatureType.COLLECTION) {
            boolean safe = context.getFacetHolder()
                    .lookupFacet(ActionSemanticsFacet.class)
                    .filter(ActionSemanticsFacet::isSafe)
                    .isPresent();
            OF_MEMBERS.forEach(hint ->
                    add(context, context.getFeatureType() == FeatureType.ACTION ? "action." : "property.", hint, safe));
        }
    }

    private static void add(ProcessContext context, String annotation, String hint, boolean safe) {
        String policy = context.getSettings().getChoice(Isis.SETTING + annotation + hint, POLICIES);
        if (policy.equals("all") || (!policy.equals("none") && !safe)) {
            Hints.addDefault(context, hint, "ENABLED");
        }
    }
}
