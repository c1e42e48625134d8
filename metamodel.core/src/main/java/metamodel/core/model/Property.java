package metamodel.core.model;

import java.util.List;
import java.util.Optional;
import metamodel.api.facets.ClearFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.SetterFacet;
import metamodel.api.spec.Consent;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.OneToOneAssociation;
import metamodel.api.spec.Veto;
import metamodel.api.spec.VetoException;
import metamodel.core.link.LinkedClass;
import metamodel.core.link.LinkedMethod;
import org.jspecify.annotations.Nullable;

/** The element for a property. */
final class Property extends Member implements OneToOneAssociation {
    Property(Specification owner, Identifier identifier, LinkedMethod method, @Nullable LinkedClass mixinClass) {
        super(owner, identifier, method, mixinClass);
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
        return callMethod(target, NO_ARGUMENTS);
    }

    @Override
    public Consent isValid(Object target, @Nullable Object proposed) {
        return Call.consentOf(getVetoes(target, proposed));
    }

    @Override
    public List<Veto> getVetoes(Object target, @Nullable Object proposed) {
        return validate(target, Interaction.Intent.SET, proposed);
    }

    @Override
    public void set(Object target, @Nullable Object value) {
        enforce(target, () -> getVetoes(target, value));
        setUnchecked(target, value);
    }

    @Override
    public void setUnchecked(Object target, @Nullable Object value) {
        ClearFacet clear = getFacet(ClearFacet.class);
        SetterFacet setter = getFacet(SetterFacet.class);
        try (Call call = begin(target)) {
            if (value == null && clear != null) {
                call.call(clear.method());
            } else if (setter != null) {
                call.call(setter.method(), new Object[] {value});
            } else {
                throw new VetoException(getIdentifier(), "The property has no setter");
            }
        }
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
