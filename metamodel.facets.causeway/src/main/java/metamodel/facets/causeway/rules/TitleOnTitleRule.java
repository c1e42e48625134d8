package metamodel.facets.causeway.rules;

import metamodel.facets.causeway.Causeway;
import org.osgi.service.component.annotations.Component;
import metamodel.api.spi.Convention;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Rule;
import metamodel.api.facets.TitleFacet;

/** Finds {@code @Title} on the title method itself. */
@Component
@Convention(models = Causeway.MODEL)
@Rule(id = "title-conflict", description = "The title() method is not annotated with @Title.")
public final class TitleOnTitleRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getFacet(TitleFacet.class) instanceof ImperativeFacet title && title.method().getName().equals("title")
                && title.method().hasAnnotation(Causeway.ANNOTATION + "Title")) {
            validator.onFailure(spec, spec.getIdentifier().action("title", title.method()), "%s#title() has @Title\nremove the annotation, or rename the method", spec.getFullIdentifier());
        }
        return true;
    }
}
