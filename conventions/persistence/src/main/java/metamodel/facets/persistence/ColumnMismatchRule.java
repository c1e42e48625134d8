package metamodel.facets.persistence;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import metamodel.api.facets.MixinFacet;
import metamodel.api.facets.NotPersistedFacet;
import metamodel.api.facets.StatedConstraintsFacet;
import metamodel.api.facets.StatedConstraintsFacet.Constraint;
import metamodel.api.facets.StatedConstraintsFacet.Origin;
import metamodel.api.facets.StatedConstraintsFacet.Statement;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToOneAssociation;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a property whose optionality, length or digits contradict its {@code @Column}. */
@Component
@Convention(models = Jdo.MODELS)
@Rule(
        id = "column-mismatch",
        local = true,
        description = "A property's optionality, length and digits agree with its @Column.")
public final class ColumnMismatchRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort() != BeanSort.VALUE) {
            spec.streamProperties()
                    .filter(property ->
                            hasRivalStatements(property) && property.getMixin().isEmpty() && !isMixinMain(property))
                    .forEach(property ->
                            Stream.of(Constraint.values()).forEach(constraint -> check(property, constraint)));
        }
        return true;
    }

    /** Tells whether two annotations give one constraint different values. For nearly every property none do. */
    private static boolean hasRivalStatements(OneToOneAssociation property) {
        StatedConstraintsFacet facet = property.getFacet(StatedConstraintsFacet.class);
        List<Statement> all = facet == null ? List.of() : facet.statements();
        for (int i = 0; i < all.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (all.get(i).constraint() == all.get(j).constraint()
                        && all.get(i).value() != all.get(j).value()) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isMixinMain(OneToOneAssociation property) {
        return property.getOwner()
                .lookupFacet(MixinFacet.class)
                .filter(mixin -> mixin.mainMethod().equals(property.getMethod().getName()))
                .isPresent();
    }

    private static void check(OneToOneAssociation property, Constraint constraint) {
        List<Statement> statements = StatedConstraintsFacet.about(property, constraint);
        for (Statement column :
                statements.stream().filter(each -> each.origin().isColumn()).toList()) {
            String fault = faultOf(property, column, statements);
            ownStatements(statements)
                    .filter(own -> own.value() != column.value())
                    // A mandatory property may have a nullable column, except where the framework checks it.
                    .filter(own -> fault.equals("jpa") || constraint != Constraint.REQUIRED || own.value() == 0)
                    .filter(own -> fault.equals("jpa")
                            || (property.getOwner().getBeanSort() == BeanSort.ENTITY
                                    && !property.containsFacet(NotPersistedFacet.class)))
                    .findFirst()
                    .ifPresent(own -> property.addFault(
                            fault,
                            property.getIdentifier(),
                            property.getIdentifier() + " " + describe(own, column)
                                    + "\nmake the two agree, or keep @Column alone"));
        }
    }

    /**
     * Returns the statements that do not come from a column. If several limit the digits, only the strictest counts.
     */
    private static Stream<Statement> ownStatements(List<Statement> all) {
        return Stream.concat(
                all.stream().filter(each -> !each.origin().isColumn() && each.origin() != Origin.DIGITS),
                all.stream()
                        .filter(each -> each.origin() == Origin.DIGITS)
                        .min(Comparator.comparingInt(Statement::value))
                        .stream());
    }

    /**
     * Returns the fault {@code jpa} for a mismatch that the framework refuses, and otherwise {@code other}. Causeway
     * checks JPA columns, except on services and except for the nullability of a property that is explicitly mandatory.
     */
    private static String faultOf(OneToOneAssociation property, Statement column, List<Statement> all) {
        boolean outranked = column.constraint() == Constraint.REQUIRED
                && all.stream().anyMatch(each -> each.origin() == Origin.MEMBER && each.value() == 1);
        boolean checked = property.getOwner().getMetaModel().getRelease().has(Trait.RANKED_CONSTRAINTS)
                && property.getOwner().getBeanSort() != BeanSort.SERVICE;
        return column.origin() == Origin.JPA_COLUMN && checked && !outranked ? "jpa" : "other";
    }

    private static String describe(Statement own, Statement column) {
        return switch (own.constraint()) {
            case REQUIRED ->
                "is " + (own.value() == 1 ? "mandatory" : "optional") + " by " + own.annotation()
                        + ", but not by its @Column";
            case MAX_LENGTH ->
                "has the length " + own.value() + " by " + own.annotation() + ", but " + column.value()
                        + " by its @Column";
            case TOTAL_DIGITS, FRACTION_DIGITS ->
                "has " + own.value() + (own.constraint() == Constraint.TOTAL_DIGITS ? " digits" : " fraction digits")
                        + " by " + own.annotation() + ", but " + column.value()
                        + " by its @Column; a default counts as if it were written";
        };
    }
}
