package metamodel.validators;

import metamodel.api.facets.ActionSemanticsFacet;
import metamodel.api.facets.HintsFacet;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds an action that a bookmark could invoke although it changes something. */
@Component
@Convention(
        models = Isis.ONLY,
        aliases =
                "org.apache.isis.core.metamodel.facets.object.bookmarkpolicy.bookmarkable.BookmarkPolicyFacetFallbackFactory")
@Rule(id = "unsafe-bookmark", description = "An action that can be bookmarked has safe semantics.")
public final class UnsafeBookmarkRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (Isis.isChecked(spec)) {
            Isis.ownMembers(spec)
                    .filter(member -> member instanceof ObjectAction
                            && HintsFacet.get(member, "bookmarking")
                                    .filter(policy -> !policy.equals("NEVER"))
                                    .isPresent())
                    .filter(action -> action.lookupFacet(ActionSemanticsFacet.class)
                            .filter(ActionSemanticsFacet::isSafe)
                            .isEmpty())
                    .forEach(action -> validator.onFailure(
                            action,
                            action.getIdentifier(),
                            "%s can be bookmarked, but is not safe\n"
                                    + "add @Action(semantics = SemanticsOf.SAFE), or remove the bookmarking",
                            action.getIdentifier()));
        }
        return true;
    }
}
