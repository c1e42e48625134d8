package metamodel.validators;

import metamodel.api.facets.ActionSemanticsFacet;
import metamodel.api.facets.BookmarkableFacet;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a bookmarkable action without safe semantics. Opening the bookmark would invoke it, and could change data. */
@Component
@Convention(
        models = "unsafe-bookmark",
        aliases =
                "org.apache.isis.core.metamodel.facets.object.bookmarkpolicy.bookmarkable.BookmarkPolicyFacetFallbackFactory")
@Rule(id = "unsafe-bookmark", local = true, description = "An action that can be bookmarked has safe semantics.")
public final class UnsafeBookmarkRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (Sorts.isDomainType(spec)) {
            OwnMembers.of(spec)
                    .filter(member -> member instanceof ObjectAction && member.containsFacet(BookmarkableFacet.class))
                    .filter(action -> action.lookupFacet(ActionSemanticsFacet.class)
                            .filter(ActionSemanticsFacet::isSafe)
                            .isEmpty())
                    .forEach(action -> Faults.raiseIfChecked(
                            spec,
                            action,
                            "",
                            "can be bookmarked, but is not safe\n"
                                    + "add @Action(semantics = SemanticsOf.SAFE), or remove the bookmarking"));
        }
        return true;
    }
}
