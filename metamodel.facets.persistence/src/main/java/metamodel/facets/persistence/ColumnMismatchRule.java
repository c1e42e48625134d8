package metamodel.facets.persistence;

import java.util.List;
import java.util.stream.Stream;
import metamodel.api.facets.NotPersistedFacet;
import metamodel.api.facets.StatedConstraintsFacet;
import metamodel.api.facets.StatedConstraintsFacet.Constraint;
import metamodel.api.facets.StatedConstraintsFacet.Origin;
import metamodel.api.facets.StatedConstraintsFacet.Statement;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToOneAssociation;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a property whose own annotations contradict its column. */
@Component
@Convention(models = Jdo.MODELS)
@Rule(id = "column-mismatch", description = "A property's optionality, length and digits agree with its @Column.")
public final class ColumnMismatchRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort() != BeanSort.ENTITY) {
            return true;
        }
        spec.streamProperties()
                .filter(property -> property.containsFacet(StatedConstraintsFacet.class)
                        && !property.containsFacet(NotPersistedFacet.class))
                .forEach(property -> Stream.of(Constraint.values()).forEach(constraint -> check(property, constraint)));
        return true;
    }

    private static void check(OneToOneAssociation property, Constraint constraint) {
        List<Statement> statements = StatedConstraintsFacet.about(property, constraint);
        for (Statement column : statements) {
            statements.stream()
                    .filter(own ->
                            column.origin().isColumn() && !own.origin().isColumn() && own.value() != column.value())
                    .findFirst()
                    .ifPresent(own -> property.addFault(
                            // A mandatory property may well have a nullable column.
                            column.origin() == Origin.JPA_COLUMN
                                            && !(constraint == Constraint.REQUIRED && own.value() == 1)
                                    ? "jpa"
                                    : "other",
                            property.getIdentifier(),
                            property.getIdentifier() + " " + describe(own, column)
                                    + "\nmake the two agree, or keep @Column alone"));
        }
    }

    private static String describe(Statement own, Statement column) {
        return switch (own.constraint()) {
            case REQUIRED ->
                "is " + (own.value() == 1 ? "mandatory" : "optional") + " by " + own.annotation()
                        + ", but not by its @Column";
            case MAX_LENGTH ->
                "has the length " + own.value() + " by " + own.annotation() + ", but " + column.value()
                        + " by its @Column";
            case TOTAL_DIGITS, FRACTION_DIGITS -> "has other digits by " + own.annotation() + " than by its @Column";
        };
    }
}
