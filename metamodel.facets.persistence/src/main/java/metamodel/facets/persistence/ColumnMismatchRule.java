package metamodel.facets.persistence;

import metamodel.api.facets.DigitsFacet;
import metamodel.api.facets.HintsFacet;
import metamodel.api.facets.MandatoryFacet;
import metamodel.api.facets.MaxLengthFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Facet;
import metamodel.api.spec.InstalledFacet;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.jspecify.annotations.Nullable;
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
        spec.streamProperties().forEach(property -> {
            for (InstalledFacet installed : property.getInstalledFacets()) {
                for (InstalledFacet earlier = installed.overridden(); earlier != null; earlier = earlier.overridden()) {
                    String mismatch = mismatch(installed.facet(), earlier.facet());
                    if (mismatch != null
                            && HintsFacet.get(property, "persisted").isEmpty()) {
                        // Only Causeway refuses to start, over a JPA column, and it lets a stated "mandatory" overrule
                        // that.
                        boolean refused = spec.getClassInfo().hasAnnotation("javax.persistence.Entity")
                                && !(installed.facet() instanceof MandatoryFacet own && own.required());
                        property.addDeficiency(
                                property.getIdentifier(),
                                refused ? Deficiency.Severity.ERROR : Deficiency.Severity.WARNING,
                                property.getIdentifier() + " " + mismatch
                                        + "\nmake the two agree, or keep @Column alone");
                    }
                }
            }
        });
        return true;
    }

    private static @Nullable String mismatch(Facet winner, Facet earlier) {
        if (winner instanceof MandatoryFacet own
                && earlier instanceof MandatoryFacet column
                && isColumn(column.statedBy())
                && own.required() != column.required()) {
            return "is " + (own.required() ? "mandatory" : "optional") + " by " + own.statedBy()
                    + ", but not by its @Column";
        }
        if (winner instanceof MaxLengthFacet own
                && earlier instanceof MaxLengthFacet column
                && isColumn(column.statedBy())
                && own.value() != column.value()) {
            return "has the length " + own.value() + " by " + own.statedBy() + ", but " + column.value()
                    + " by its @Column";
        }
        if (winner instanceof DigitsFacet own
                && earlier instanceof DigitsFacet column
                && isColumn(column.statedBy())
                && (differ(own.precision(), column.precision()) || differ(own.scale(), column.scale()))) {
            return "has other digits by " + own.statedBy() + " than by its @Column";
        }
        return null;
    }

    private static boolean isColumn(String statedBy) {
        return statedBy.equals(Columns.STATED_BY);
    }

    private static boolean differ(int one, int other) {
        return one >= 0 && other >= 0 && one != other;
    }
}
