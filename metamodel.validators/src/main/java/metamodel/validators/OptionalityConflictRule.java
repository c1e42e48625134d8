package metamodel.validators;

import metamodel.api.facets.MandatoryFacet;
import metamodel.api.spec.InstalledFacet;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a property or parameter that is declared both optional and mandatory. */
@Component
@Convention(models = Isis.ONLY)
@Rule(
        id = "optionality-conflict",
        description = "The annotations of a property or parameter agree on whether it is optional.")
public final class OptionalityConflictRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        Isis.forEachValue(spec, feature -> {
            for (InstalledFacet installed : feature.getInstalledFacets()) {
                if (installed.overridden() != null
                        && installed.facet() instanceof MandatoryFacet winner
                        && installed.overridden().facet() instanceof MandatoryFacet loser
                        && loser.statedBy().equals("@Nullable")
                        && winner.required()) {
                    validator.onFailure(
                            feature,
                            feature.getIdentifier(),
                            "%s is optional by @Nullable, but mandatory by %s\nkeep one of the two",
                            feature.getIdentifier(),
                            winner.statedBy());
                }
            }
        });
        return true;
    }
}
