package metamodel.spring.beans;

import java.util.List;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorAbstract;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a mixin that nothing loads. The application starts all the same, and only lacks the member. */
@Component(service = MetaModelValidator.class)
@Convention(models = Spring.MODELS)
@Rule(id = "unscanned-mixin", pure = true, description = "A mixin is scanned or imported.")
public final class UnscannedMixinRule extends MetaModelValidatorAbstract {
    @Override
    protected void validate(MetaModel model) {
        model.getApplication()
                .getUnloaded()
                .forEach((type, reason) -> model.getSpecification(type).ifPresent(spec -> check(spec, reason)));
    }

    private void check(ObjectSpecification spec, String reason) {
        MetaModel model = spec.getMetaModel();
        MixinFacet mixin = spec.getFacet(MixinFacet.class);
        // One that a condition switches off is left out on purpose, and so is one whose target is not loaded either.
        if (mixin != null
                && List.of(Remarks.UNSCANNED, Remarks.INHERITS, Remarks.INNER).contains(reason)
                && !model.getApplication().getUnloaded().containsKey(mixin.target())) {
            onWarning(
                    spec,
                    spec.getIdentifier(),
                    "%s is a mixin that is never scanned, so %s lacks the member '%s'\n%s",
                    spec.getFullIdentifier(),
                    mixin.target().getName(),
                    mixin.memberId(),
                    reason.equals(Remarks.INHERITS)
                            ? "repeat the annotation of its superclass on it"
                            : adviceOn(mixin, model));
        }
    }

    /** Suggests the module that loads the mixin's target. */
    private static String adviceOn(MixinFacet mixin, MetaModel model) {
        return ScannedApplication.of(model)
                .flatMap(scanned -> scanned.moduleFor(mixin.target()))
                .map(module ->
                        "add it to the @Import of " + module.getName() + ", or move it to a package that this scans")
                .orElse("add it to the @Import of a module");
    }
}
