package metamodel.validators;

import java.util.List;
import metamodel.api.facets.HomePageFacet;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorAbstract;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds classes that compete to be the home page, because more than one has {@code @HomePage}. */
@Component(service = MetaModelValidator.class)
@Convention(models = Isis.SHARED)
@Rule(id = "home-page", pure = true, description = "At most one class is the home page.")
public final class HomePageRule extends MetaModelValidatorAbstract {
    @Override
    protected void validate(MetaModel model) {
        List<ObjectSpecification> pages = model.getSpecifications().stream()
                .filter(spec -> spec.containsFacet(HomePageFacet.class) && !spec.isAbstract())
                .toList();
        List<String> names = pages.stream()
                .map(ObjectSpecification::getFullIdentifier)
                .distinct()
                .toList();
        if (names.size() > 1) {
            // A warning, because the frameworks start all the same and pick one.
            pages.forEach(spec -> onWarning(
                    spec,
                    spec.getIdentifier(),
                    "%s is one of several home pages: %s\nkeep @HomePage on one",
                    spec.getFullIdentifier(),
                    String.join(", ", names)));
        }
    }
}
