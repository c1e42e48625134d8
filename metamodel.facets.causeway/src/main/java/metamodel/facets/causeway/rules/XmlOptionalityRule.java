package metamodel.facets.causeway.rules;

import metamodel.api.facets.MandatoryFacet;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.Causeway;
import org.osgi.service.component.annotations.Component;

/** Finds a property that JAXB demands and that a user may leave empty. */
@Component
@Convention(models = Causeway.MODEL)
@Rule(id = "optionality-conflict", description = "A property that is a required @XmlElement is not optional.")
public final class XmlOptionalityRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getClassInfo().hasAnnotation("javax.xml.bind.annotation.XmlRootElement")) {
            spec.streamProperties()
                    .filter(property -> property.lookupFacet(MandatoryFacet.class)
                            .filter(facet ->
                                    !facet.required() && facet.statedBy().equals("@Property"))
                            .isPresent())
                    .filter(property -> property.getMethod()
                            .getAnnotation("javax.xml.bind.annotation.XmlElement")
                            .flatMap(element -> element.getBoolean("required"))
                            .orElse(false))
                    .forEach(property -> validator.onFailure(
                            property,
                            property.getIdentifier(),
                            "%s is optional by @Property, but required by @XmlElement\nkeep one of the two",
                            property.getIdentifier()));
        }
        return true;
    }
}
