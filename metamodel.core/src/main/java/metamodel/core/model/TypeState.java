package metamodel.core.model;

import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import metamodel.api.facets.AliasesFacet;
import metamodel.api.facets.InactiveProfileFacet;
import metamodel.api.facets.ObjectTypeFacet;
import metamodel.api.facets.SkippedSuperclassFacet;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Facet;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.Identifier;
import metamodel.core.link.ClassKey;
import metamodel.core.link.LinkedClass;
import metamodel.core.link.LinkedMethod;
import metamodel.core.link.Membership;
import org.jspecify.annotations.Nullable;

/**
 * What the extensions have made of a class so far. It is immutable and refers to no model, so revisions share it. A
 * {@link Specification} is a model's handle on it.
 *
 * @param facets a {@link FacetTable}
 * @param findings what factories and post-processors have raised on the type and its members
 */
@SuppressWarnings("ArrayRecordComponent") // never written, and compared by equals below
public record TypeState(
        LinkedClass type,
        Identifier identifier,
        Membership membership,
        Links links,
        Object[] facets,
        List<MemberState> members,
        List<Finding> findings) {

    /** @param parameters the facets of each parameter */
    record MemberState(
            FeatureType kind,
            Identifier identifier,
            LinkedMethod method,
            @Nullable ClassKey mixin,
            Object[] facets,
            List<Object[]> parameters) {

        boolean isLike(MemberState other) {
            return this == other
                    || (kind == other.kind
                            && method == other.method
                            && mixin == other.mixin
                            && identifier.equals(other.identifier)
                            && FacetTable.areInterchangeable(facets, other.facets)
                            && areAlike(parameters, other.parameters, FacetTable::areInterchangeable));
        }
    }

    /** Returns the state of a class that no factory has seen yet. */
    public static TypeState blank(LinkedClass type, Membership membership) {
        return new TypeState(
                type,
                Identifier.classIdentifier(type.getName()),
                membership,
                Links.NONE,
                FacetTable.EMPTY,
                List.of(),
                List.of());
    }

    public ClassKey key() {
        return type.getKey();
    }

    public <F extends Facet> @Nullable F facet(Class<F> kind) {
        return kind.cast(FacetTable.get(facets, kind));
    }

    public BeanSort sort() {
        SortFacet facet = facet(SortFacet.class);
        return facet == null ? BeanSort.UNKNOWN : facet.sort();
    }

    /** Tells whether this is an entity, a view model, a service or a mixin. */
    public boolean isDomainType() {
        return sort().isDomainObject() || sort() == BeanSort.SERVICE || sort() == BeanSort.MIXIN;
    }

    public boolean isInDomain() {
        return membership != Membership.OUTSIDE && membership != Membership.LIBRARY;
    }

    String objectType() {
        ObjectTypeFacet facet = facet(ObjectTypeFacet.class);
        return facet == null ? type.getName() : facet.value();
    }

    /** Tells whether the two are the same to an {@link Index} and to {@link Reach}. Most saves leave that so. */
    public boolean hasShapeOf(TypeState other) {
        return membership == other.membership
                && type.isAbstract() == other.type.isAbstract()
                && links.leadWhere(other.links)
                && sort() == other.sort()
                && objectType().equals(other.objectType())
                && Objects.equals(facet(AliasesFacet.class), other.facet(AliasesFacet.class))
                && Objects.equals(facet(SkippedSuperclassFacet.class), other.facet(SkippedSuperclassFacet.class))
                && Objects.equals(facet(InactiveProfileFacet.class), other.facet(InactiveProfileFacet.class));
    }

    /** Visits the name of each facet type in which the two types themselves differ. */
    public void forEachFacetUnlike(TypeState other, Consumer<String> visitor) {
        FacetTable.forEachDifference(facets, other.facets, visitor);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypeState that
                && type == that.type
                && membership == that.membership
                && links.leadWhere(that.links)
                && links.mentions().equals(that.links.mentions())
                && FacetTable.areInterchangeable(facets, that.facets)
                && areAlike(members, that.members, MemberState::isLike)
                && findings.equals(that.findings);
    }

    @Override
    public int hashCode() {
        return type.hashCode();
    }

    static <T> boolean areAlike(List<T> some, List<T> others, BiPredicate<T, T> alike) {
        boolean same = some.size() == others.size();
        for (int i = 0; same && some != others && i < some.size(); i++) {
            same = alike.test(some.get(i), others.get(i));
        }
        return same;
    }
}
