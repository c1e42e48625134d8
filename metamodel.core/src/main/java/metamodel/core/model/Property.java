package metamodel.core.model;

import java.util.List;
import java.util.Optional;
import metamodel.api.facets.Interaction.Intent;
import metamodel.api.spec.Consent;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.OneToOneAssociation;
import metamodel.api.spec.Veto;
import metamodel.core.live.Checks;
import org.jspecify.annotations.Nullable;

/** The element for a property. */
final class Property extends Member implements OneToOneAssociation {
    Property(Specification owner, int index, TypeState.MemberState state) {
        super(owner, index, state);
    }

    @Override
    public FeatureType getFeatureType() {
        return FeatureType.PROPERTY;
    }

    @Override
    public boolean isMandatory() {
        return needsValue();
    }

    @Override
    public @Nullable Object get(Object target) {
        return behaviour().read(target);
    }

    @Override
    public @Nullable Object getUnchecked(Object target) {
        return behaviour().readUnchecked(target);
    }

    @Override
    public Consent isValid(Object target, @Nullable Object proposed) {
        return Checks.consentOf(getVetoes(target, proposed));
    }

    @Override
    public List<Veto> getVetoes(Object target, @Nullable Object proposed) {
        return behaviour().vetoesOfChange(target, Intent.SET, proposed);
    }

    @Override
    public void set(Object target, @Nullable Object value) {
        behaviour().change(target, Intent.SET, value);
    }

    @Override
    public void setUnchecked(Object target, @Nullable Object value) {
        behaviour().changeUnchecked(target, Intent.SET, value);
    }

    @Override
    public List<Object> getChoices(Object target) {
        return choices(target);
    }

    @Override
    public List<Object> getAutoComplete(Object target, String search) {
        return autoComplete(target, search);
    }

    @Override
    public Optional<Object> getDefault(Object target) {
        return defaultValue(target);
    }
}
