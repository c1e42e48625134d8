package metamodel.core.model;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.AddToFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.RemoveFromFacet;
import metamodel.api.spec.Consent;
import metamodel.api.spec.DomainException;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.OneToManyAssociation;
import metamodel.api.spec.VetoException;
import metamodel.core.link.LinkedClass;
import metamodel.core.link.LinkedMethod;
import org.jspecify.annotations.Nullable;

/** The element for a collection. */
final class CollectionMember extends Member implements OneToManyAssociation {
    CollectionMember(
            Specification owner, Identifier identifier, LinkedMethod method, @Nullable LinkedClass mixinClass) {
        super(owner, identifier, method, mixinClass);
    }

    @Override
    public FeatureType getFeatureType() {
        return FeatureType.COLLECTION;
    }

    @Override
    public List<Object> get(Object target) {
        return ImperativeFacet.elementsOf(callMethod(target, NO_ARGUMENTS));
    }

    @Override
    public Consent isValidToAdd(Object target, Object element) {
        return validate(target, Interaction.Intent.ADD, Objects.requireNonNull(element));
    }

    @Override
    public Consent isValidToRemove(Object target, Object element) {
        return validate(target, Interaction.Intent.REMOVE, Objects.requireNonNull(element));
    }

    @Override
    public void add(Object target, Object element) {
        enforce(target, () -> isValidToAdd(target, element));
        addUnchecked(target, element);
    }

    @Override
    public void remove(Object target, Object element) {
        enforce(target, () -> isValidToRemove(target, element));
        removeUnchecked(target, element);
    }

    @Override
    public void addUnchecked(Object target, Object element) {
        change(target, element, getFacet(AddToFacet.class), Collection::add);
    }

    @Override
    public void removeUnchecked(Object target, Object element) {
        change(target, element, getFacet(RemoveFromFacet.class), Collection::remove);
    }

    @SuppressWarnings("unchecked") // the element's class is checked against the model, since the collection cannot
    private void change(
            Object target,
            Object element,
            @Nullable ImperativeFacet method,
            BiConsumer<Collection<Object>, Object> inPlace) {
        try (Call call = begin(target)) {
            if (method != null) {
                call.call(method.method(), element);
                return;
            }
            if (!(call.call(getMethod()) instanceof Collection<?> collection)) {
                throw new VetoException(getIdentifier(), "The collection cannot be changed");
            }
            ClassInfo elementType = getSpecification().getClassInfo();
            if (!call.load(elementType).isInstance(element)) {
                throw new IllegalArgumentException(this + " holds " + elementType + ", not "
                        + element.getClass().getName());
            }
            try {
                inPlace.accept((Collection<Object>) collection, element);
            } catch (RuntimeException e) {
                throw new DomainException(getIdentifier(), e);
            }
        }
    }
}
