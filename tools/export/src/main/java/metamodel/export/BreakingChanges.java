package metamodel.export;

import java.util.List;
import java.util.Objects;
import metamodel.api.ElementChange;
import metamodel.api.ModelDiff;
import metamodel.api.Revision;
import metamodel.api.facets.AliasesFacet;
import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.DigitsFacet;
import metamodel.api.facets.MandatoryFacet;
import metamodel.api.facets.MaxLengthFacet;
import metamodel.api.facets.NotPersistedFacet;
import metamodel.api.facets.ObjectTypeFacet;
import metamodel.api.facets.RegExFacet;
import metamodel.api.facets.SetterFacet;
import metamodel.api.facets.SortFacet;
import metamodel.api.facets.TypeOfFacet;
import metamodel.api.facets.ValidatingFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Facet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToOneAssociation;
import org.jspecify.annotations.Nullable;

/** Decides which differences between two builds of a domain break its stored data or its clients. */
final class BreakingChanges {
    private final Revision later;

    BreakingChanges(Revision later) {
        this.later = later;
    }

    /** Returns why this part of the change breaks something, or null if it does not. */
    @Nullable
    String judge(ElementChange change, Change worded) {
        FacetHolder before = change.before();
        FacetHolder after = change.after();
        if (before == null) {
            return added(Objects.requireNonNull(after));
        }
        if (after == null) {
            return removed(before);
        }
        if (change.entry().kind() == ModelDiff.Kind.ELEMENT) {
            return hasOtherParameters(change)
                    ? "its parameters have changed"
                    : after instanceof ObjectSpecification ? null : "its type has changed";
        }
        if (change.facetBefore() instanceof AliasesFacet aliases) {
            return aliases.values().stream()
                    .filter(alias -> later.getSpecificationByObjectType(alias).isEmpty())
                    .findFirst()
                    .map(alias -> "stored references and links may use the alias '" + alias + "'")
                    .orElse(null);
        }
        if (change.facetBefore() instanceof ChoicesFacet
                && after instanceof ObjectSpecification spec
                && spec.getBeanSort() == BeanSort.VALUE) {
            return worded.sign() == Change.Sign.ADDED ? null : "stored objects and clients may use this constant";
        }
        Facet now = change.facetAfter();
        return now == null ? null : changed(change.facetBefore(), now, after);
    }

    static boolean hasOtherParameters(ElementChange change) {
        return change.before() instanceof ObjectAction before
                && change.after() instanceof ObjectAction after
                && !parameterTypesOf(before).equals(parameterTypesOf(after));
    }

    private static List<String> parameterTypesOf(ObjectAction action) {
        return action.getParameters().stream()
                .map(each -> each.getType().getName())
                .toList();
    }

    private static @Nullable String added(FacetHolder element) {
        boolean stored = element instanceof OneToOneAssociation property
                && property.isMandatory()
                && property.containsFacet(SetterFacet.class)
                && property.getOwner().getBeanSort() == BeanSort.ENTITY
                && !property.containsFacet(NotPersistedFacet.class);
        return stored ? "stored objects have no value for this mandatory property" : null;
    }

    private @Nullable String removed(FacetHolder element) {
        if (element instanceof ObjectSpecification spec) {
            boolean addressed = !spec.isAbstract()
                    && (spec.getBeanSort().isDomainObject() || spec.getBeanSort() == BeanSort.SERVICE);
            return addressed
                            && later.getSpecificationByObjectType(spec.getObjectType())
                                    .isEmpty()
                    ? "no type has the object type '" + spec.getObjectType() + "' any more"
                    : null;
        }
        return "a member is removed";
    }

    private @Nullable String changed(@Nullable Facet was, Facet now, FacetHolder element) {
        if (now instanceof ObjectTypeFacet type
                && was instanceof ObjectTypeFacet old
                && !old.value().equals(type.value())) {
            boolean aliased = later.getSpecificationByObjectType(old.value())
                    .filter(spec -> spec.getIdentifier().equals(element.getIdentifier()))
                    .isPresent();
            return aliased ? null : "stored references and links use the old object type";
        }
        if (now instanceof SortFacet sort && was instanceof SortFacet old && old.sort() != sort.sort()) {
            return "it is no longer of the sort " + Text.of(old.sort());
        }
        if (now instanceof TypeOfFacet && element instanceof ObjectFeature) {
            return "its type has changed";
        }
        return isTighter(was, now) ? "a constraint is tightened" : null;
    }

    private static boolean isTighter(@Nullable Facet was, Facet now) {
        if (now instanceof MandatoryFacet mandatory) {
            return mandatory.required() && !(was instanceof MandatoryFacet old && old.required());
        }
        if (now instanceof MaxLengthFacet length) {
            return !(was instanceof MaxLengthFacet old) || length.value() < old.value();
        }
        if (now instanceof DigitsFacet digits) {
            return !(was instanceof DigitsFacet old)
                    || isLower(digits.scale(), old.scale())
                    || isLower(wholeDigits(digits), wholeDigits(old));
        }
        if (now instanceof RegExFacet pattern) {
            return !(was instanceof RegExFacet old)
                    || !old.regexp().equals(pattern.regexp())
                    || old.flags() != pattern.flags();
        }
        // Class files do not show which values any other validating facet refuses, so a new or changed one counts as
        // tighter.
        return now instanceof ValidatingFacet;
    }

    private static int wholeDigits(DigitsFacet digits) {
        return digits.precision() < 0 ? -1 : digits.precision() - Math.max(digits.scale(), 0);
    }

    private static boolean isLower(int limit, int old) {
        return limit >= 0 && (old < 0 || limit < old);
    }
}
