package metamodel.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.ElementChange;
import metamodel.api.ModelDiff;
import metamodel.api.facets.HintsFacet;
import metamodel.api.facets.SetterFacet;
import metamodel.api.facets.StatedConstraintsFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Facet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToOneAssociation;
import org.jspecify.annotations.Nullable;

/** Words the coming, going or change of a type, member or parameter, or of one of its facets. */
final class ElementChanges {
    /** The hints that only repeat what another facet says. */
    private static final Set<String> REPEATED =
            Set.of("hidden", "named", "plural", "describedAs", "multiLine", "sequence", "fieldSetId", "associateWith");

    private ElementChanges() {}

    /** @param alone whether nothing else about the element has changed */
    static List<Change> of(ElementChange change, boolean alone) {
        String subject = change.entry().subject();
        if (change.entry().kind() == ModelDiff.Kind.ELEMENT) {
            return List.of(ofElement(subject, change.before(), change.after()));
        }
        Map<String, String> before = partsOf(change.before(), change.facetBefore());
        Map<String, String> after = partsOf(change.after(), change.facetAfter());
        Facet facet = Objects.requireNonNull(change.facetAfter() == null ? change.facetBefore() : change.facetAfter());
        if (!alone && (facet instanceof HintsFacet || facet instanceof StatedConstraintsFacet)) {
            Stream.of(before, after)
                    .forEach(parts -> parts.keySet().removeIf(key -> key.isEmpty() || REPEATED.contains(key)));
        }
        List<Change> changes = Change.between(subject, before, after);
        return changes.isEmpty() && alone
                ? List.of(new Change(
                        Change.Sign.CHANGED,
                        subject,
                        "still " + String.join("; ", after.values()) + ", with other details"))
                : changes;
    }

    private static Map<String, String> partsOf(@Nullable FacetHolder element, @Nullable Facet facet) {
        return Stream.ofNullable(element)
                .flatMap(holder -> holder.getInstalledFacets().stream())
                .filter(installed -> installed.facet() == facet)
                .findFirst()
                .map(FacetDescriptions::partsOf)
                .orElseGet(HashMap::new);
    }

    private static Change ofElement(String subject, @Nullable FacetHolder before, @Nullable FacetHolder after) {
        if (before == null || after == null) {
            String what = describe(Objects.requireNonNull(before == null ? after : before));
            return new Change(Change.Sign.of(before, after), subject, (before == null ? "new " : "removed ") + what);
        }
        if (before instanceof ObjectSpecification) {
            return new Change(Change.Sign.CHANGED, subject, "was the class " + before.getIdentifier());
        }
        boolean alike = shapeOf(before).equals(shapeOf(after));
        return Change.between(
                subject, alike ? fullShapeOf(before) : shapeOf(before), alike ? fullShapeOf(after) : shapeOf(after));
    }

    private static String describe(FacetHolder element) {
        if (element instanceof ObjectSpecification spec) {
            if (spec.isAbstract() || !(spec.getBeanSort().isDomainObject() || spec.getBeanSort() == BeanSort.SERVICE)) {
                return spec.isAbstract() ? "abstract type" : sortOf(spec);
            }
            return sortOf(spec) + " " + spec.getObjectType() + ", with "
                    + Text.count(spec.streamMembers().count(), "member", "members");
        }
        boolean mandatory = element instanceof OneToOneAssociation property
                && property.isMandatory()
                && property.containsFacet(SetterFacet.class);
        return (mandatory ? "mandatory " : "")
                + shapeOf(element)
                + (element instanceof ObjectMember member
                        ? member.getMixin()
                                .map(mixin -> ", from the mixin "
                                        + mixin.getClassInfo().getSimpleName())
                                .orElse("")
                        : "");
    }

    private static String sortOf(ObjectSpecification spec) {
        return spec.getBeanSort() == BeanSort.UNKNOWN
                ? "class"
                : Text.of(spec.getBeanSort()).replace('-', ' ');
    }

    /** Returns {@code property of type String} or {@code action lend(Member) returning Loan}. */
    private static String shapeOf(FacetHolder element) {
        ObjectFeature feature = (ObjectFeature) element;
        if (feature instanceof ObjectAction action) {
            return "action " + Text.signatureOf(action)
                    + (action.getMethod().returns("void") ? "" : " returning " + Text.typeOf(action));
        }
        return (feature instanceof ObjectMember member ? Text.of(member.getFeatureType()) : "parameter") + " of type "
                + Text.typeOf(feature);
    }

    /** Two classes may differ in their packages alone. */
    private static String fullShapeOf(FacetHolder element) {
        ObjectFeature feature = (ObjectFeature) element;
        Stream<? extends ObjectFeature> parameters =
                feature instanceof ObjectAction action ? action.getParameters().stream() : Stream.empty();
        return Stream.concat(parameters, Stream.of(feature))
                .map(each -> each.getType().getName())
                .collect(Collectors.joining(", ", shapeOf(element) + " (", ")"));
    }
}
