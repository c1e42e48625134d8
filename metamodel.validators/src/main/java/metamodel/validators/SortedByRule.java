package metamodel.validators;

import metamodel.api.facets.SortedByFacet;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a collection that is sorted by something other than a comparator. */
@Component
@Convention(
        models = Isis.SHARED,
        aliases =
                "org.apache.isis.core.metamodel.facets.collections.sortedby.annotation.SortedByFacetAnnotationFactory")
@Rule(id = "sorted-by", local = true, description = "The class that a collection is sorted by is a Comparator.")
public final class SortedByRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        OwnMembers.of(spec).forEach(member -> {
            SortedByFacet facet = member.getFacet(SortedByFacet.class);
            if (facet != null
                    && Sorts.isDomainType(spec)
                    && !facet.comparator().isSubtypeOf("java.util.Comparator")
                    && facet.comparator().getMissingTypes().isEmpty()) {
                // A warning, because the frameworks start all the same and leave the collection unsorted.
                validator.onWarning(
                        member,
                        member.getIdentifier(),
                        "%s is sorted by %s, which is no Comparator\nname a class that implements Comparator",
                        member.getIdentifier(),
                        facet.comparator().getName());
            }
        });
        return true;
    }
}
