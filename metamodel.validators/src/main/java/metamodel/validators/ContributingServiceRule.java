package metamodel.validators;

import metamodel.api.facets.HintsFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a service that only contributes, which is the work of mixins. */
@Component
@Convention(models = Isis.ONLY)
@Rule(id = "mixin-declaration", description = "Members are contributed by mixins, not by services.")
public final class ContributingServiceRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort() == BeanSort.SERVICE
                && HintsFacet.get(spec, "nature")
                        .filter("VIEW_CONTRIBUTIONS_ONLY"::equals)
                        .isPresent()
                && Isis.isOn(spec, "mixins-only", true)) {
            validator.onFailure(
                    spec,
                    spec.getIdentifier(),
                    "%s is a service with the nature VIEW_CONTRIBUTIONS_ONLY\nturn each of its actions into a mixin",
                    spec.getFullIdentifier());
        }
        return true;
    }
}
