package metamodel.facets.defaults.objects;

import metamodel.api.facets.ContributesOnlyFacet;
import metamodel.api.facets.HomePageFacet;
import metamodel.api.facets.JaxbFacet;
import metamodel.api.facets.SkippedSuperclassFacet;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Hints;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Turns {@code @DomainService}, {@code @HomePage} and {@code @XmlRootElement} on a class into facets and hints. */
@Component
@Convention(
        phase = FacetProcessingOrder.MEMBER_MODELLING,
        models = Isis.SHARED,
        aliases = {
            Isis.FACETS + "object.domainservice.annotation.DomainServiceFacetAnnotationFactory",
            Isis.FACETS + "actions.homepage.annotation.HomePageFacetAnnotationFactory",
            Isis.FACETS + "jaxb.JaxbFacetFactory"
        })
public final class TypeMarkers implements FacetFactory {
    @Override
    public void process(ProcessClassContext context) {
        if (!context.isExcluded("DomainServiceFacetAnnotationFactory")) {
            context.getAnnotation(Isis.DOMAIN_SERVICE).ifPresent(annotation -> {
                Hints.addFrom(context, annotation);
                if (annotation
                        .getString("nature")
                        .filter("VIEW_CONTRIBUTIONS_ONLY"::equals)
                        .isPresent()) {
                    context.addFacet(new ContributesOnlyFacet());
                }
                // See ObjectSpecificationDefault.introspectTypeHierarchy in Isis M3.
                if (annotation.getString("nature").filter("DOMAIN"::equals).isPresent()) {
                    context.addFacet(new SkippedSuperclassFacet());
                }
            });
        }
        if (!context.isExcluded("HomePageFacetAnnotationFactory")
                && context.getCls().hasAnnotation(Isis.ANNOTATION + "HomePage")) {
            Hints.addDefault(context, "homePage", "true");
            context.addFacet(new HomePageFacet());
        }
        if (!context.isExcluded("JaxbFacetFactory") && context.getCls().hasAnnotation(Isis.XML_ROOT_ELEMENT)) {
            Hints.addDefault(context, "serialization", "jaxb");
            context.addFacet(new JaxbFacet());
        }
    }
}
