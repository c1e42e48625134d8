package metamodel.facets.causeway.rules;

import metamodel.api.facets.NavigableParentFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.Causeway;
import org.osgi.service.component.annotations.Component;

/** Finds a navigable parent that is no object to navigate to. */
@Component
@Convention(models = Causeway.MODEL)
@Rule(id = "navigable-parent", description = "A navigable parent is a single object, and no value.")
public final class ParentTypeRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.containsFacet(NavigableParentFacet.class)) {
            spec.streamMembers()
                    .filter(member -> member.getMixin().isEmpty()
                            && (member.isPlural() || member.getSpecification().getBeanSort() == BeanSort.VALUE))
                    .filter(member -> member.getMethod()
                            .getAnnotation(Causeway.PROPERTY + "Layout")
                            .flatMap(layout -> layout.getString("navigable"))
                            .filter("PARENT"::equals)
                            .isPresent())
                    .forEach(member -> validator.onFailure(
                            member,
                            member.getIdentifier(),
                            "%s is the navigable parent, but a %s\nmove navigable = PARENT to a reference",
                            member.getIdentifier(),
                            member.isPlural() ? "collection" : "value"));
        }
        return true;
    }
}
