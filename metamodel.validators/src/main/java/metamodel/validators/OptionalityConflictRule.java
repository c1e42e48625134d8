package metamodel.validators;

import java.util.List;
import java.util.Optional;
import metamodel.api.facets.StatedConstraintsFacet;
import metamodel.api.facets.StatedConstraintsFacet.Constraint;
import metamodel.api.facets.StatedConstraintsFacet.Origin;
import metamodel.api.facets.StatedConstraintsFacet.Statement;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToOneAssociation;
import metamodel.api.spec.Trait;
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
        local = true,
        description = "The annotations of a property or parameter agree on whether it is optional.")
public final class OptionalityConflictRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        OwnMembers.forEachAssociationAndParameter(spec, feature -> {
            List<Statement> statements = StatedConstraintsFacet.about(feature, Constraint.REQUIRED);
            for (Statement optional : statements) {
                for (Statement required : statements) {
                    if (optional.value() < required.value()) {
                        faultOf(feature, optional.origin(), required.origin(), statements)
                                .ifPresent(fault -> Faults.raise(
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

    /**
     * Names the fault for a conflict, or returns empty if the framework accepts it. Conflicts with a {@code @Column}
     * are left to the rule {@code column-mismatch}.
     */
    private static Optional<String> faultOf(
            ObjectFeature feature, Origin optional, Origin required, List<Statement> all) {
        if (optional == Origin.NULLABLE && required == Origin.MEMBER) {
            return Optional.of("nullable");
        }
        boolean outranked = all.stream().anyMatch(each -> each.origin() == Origin.MEMBER && each.value() == 1);
        return feature instanceof OneToOneAssociation property
                        && Traits.has(property.getOwner(), Trait.RANKED_CONSTRAINTS)
                        && property.getOwner().getBeanSort() != BeanSort.SERVICE
                        && !optional.isColumn()
                        && !required.isColumn()
                        && !outranked
                ? Optional.of("xml")
                : Optional.empty();
    }
}
