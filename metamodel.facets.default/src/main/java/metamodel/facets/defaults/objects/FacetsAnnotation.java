package metamodel.facets.defaults.objects;

import java.util.ArrayList;
import java.util.List;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.api.spi.Rule;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Runs on a class the opt-in factories that its {@code @Facets} annotation names. */
@Component
@Convention(
        phase = FacetProcessingOrder.FINALLY,
        models = "facets-annotation",
        aliases = Isis.FACETS + "object.facets.annotation.FacetsFacetAnnotationFactory")
@Rule(
        id = "unknown-facet-factory",
        description = "A factory named in @Facets is an opt-in component of an active bundle.")
public final class FacetsAnnotation implements FacetFactory {
    @Override
    public void process(ProcessClassContext context) {
        context.getAnnotation(Isis.ANNOTATION + "Facets").ifPresent(facets -> {
            List<String> names = new ArrayList<>(facets.getStrings("facetFactoryNames"));
            facets.getClasses("facetFactoryClasses").forEach(type -> names.add(type.getName()));
            FacetHolder type = context.getFacetHolder();
            for (String name : names) {
                if (!context.applyFactory(name)) {
                    // Only a warning: the name may be that of a factory written for Isis's own API, which Isis can run
                    // and this runtime cannot.
                    type.addDeficiency(
                            type.getIdentifier(),
                            Deficiency.Severity.WARNING,
                            type.getIdentifier() + " names " + name
                                    + " in @Facets, and its facets are left out\nstart a bundle with an opt-in factory of that name or alias");
                }
            }
        });
    }
}
