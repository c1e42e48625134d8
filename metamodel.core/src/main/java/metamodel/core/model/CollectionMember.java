package metamodel.core.model;

import java.util.List;
import java.util.Objects;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.Interaction.Intent;
import metamodel.api.spec.Consent;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.OneToManyAssociation;
import metamodel.core.live.Checks;

/** The element for a collection. */
final class CollectionMember extends Member implements OneToManyAssociation {
    CollectionMember(Specification owner, int index, TypeState.MemberState state) {
        super(owner, index, state);
    }

    @Override
    public FeatureType getFeatureType() {
        return FeatureType.COLLECTION;
    }

    @Override
    public List<Object> get(Object target) {
        return ImperativeFacet.elementsOf(behaviour().read(target));
    }

    @Override
    public List<Object> getUnchecked(Object target) {
        return ImperativeFacet.elementsOf(behaviour().readUnchecked(target));
    }

    @Override
    public Consent isValidToAdd(Object target, Object element) {
        return Checks.consentOf(behaviour().vetoesOfChange(target, Intent.ADD, Objects.requireNonNull(element)));
    }

    @Override
    public Consent isValidToRemove(Object target, Object element) {
        return Checks.consentOf(behaviour().vetoesOfChange(target, Intent.REMOVE, Objects.requireNonNull(element)));
    }

    @Override
    public void add(Object target, Object element) {
        behaviour().change(target, Intent.ADD, Objects.requireNonNull(element));
    }

    @Override
    public void remove(Object target, Object element) {
        behaviour().change(target, Intent.REMOVE, Objects.requireNonNull(element));
    }

    @Override
    public void addUnchecked(Object target, Object element) {
        behaviour().changeUnchecked(target, Intent.ADD, element);
    }

    @Override
    public void removeUnchecked(Object target, Object element) {
        behaviour().changeUnchecked(target, Intent.REMOVE, element);
    }
}
