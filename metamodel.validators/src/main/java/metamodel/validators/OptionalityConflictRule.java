package metamodel.validators;

import java.util.List;
import java.util.Optional;
import metamodel.api.facets.JaxbFacet;
import metamodel.api.facets.StatedConstraintsFacet;
import metamodel.api.facets.StatedConstraintsFacet.Constraint;
import metamodel.api.facets.StatedConstraintsFacet.Origin;
import metamodel.api.facets.StatedConstraintsFacet.Statement;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a property or parameter that is declared both optional and mandatory. */
@Component
@Convention(models = "optionality-conflict", formerNames = "metamodel.facets.causeway.rules.XmlOptionalityRule")
@Rule(
        id = "optionality-conflict",
        description = "The annotations of a property or parameter agree on whether it is optional.")
public final class OptionalityConflictRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        Isis.forEachValue(spec, feature -> {
            List<Statement> statements = StatedConstraintsFacet.about(feature, Constraint.REQUIRED);
            for (Statement optional : statements) {
                for (Statement required : statements) {
                    if (optional.value() < required.value()) {
                        faultOf(spec, optional.origin(), required.origin())
                                .ifPresent(fault -> Isis.raise(
                                        feature,
                                        fault,
                                        "is optional by " + optional.annotation() + ", but mandatory by "
                                                + required.annotation() + "\nkeep one of the two"));
                    }
                }
            }
        });
        return true;
    }

    private static Optional<String> faultOf(ObjectSpecification spec, Origin optional, Origin required) {
        if (optional == Origin.NULLABLE && required == Origin.MEMBER) {
            return Optional.of("nullable");
        }
        return optional == Origin.MEMBER && required == Origin.XML_ELEMENT && spec.containsFacet(JaxbFacet.class)
                ? Optional.of("xml")
                : Optional.empty();
    }
}
