package metamodel.core.model;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.AddToFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.RemoveFromFacet;
import metamodel.api.facets.SortedByFacet;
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
        List<Object> elements = ImperativeFacet.elementsOf(callMethod(target, NO_ARGUMENTS));
        SortedByFacet order = getFacet(SortedByFacet.class);
        return order == null || !order.comparator().isSubtypeOf("java.util.Comparator")
                ? elements
                : sorted(elements, order.comparator(), target);
    }

    @SuppressWarnings("unchecked") // a comparator for another type throws when it is called
    private List<Object> sorted(List<Object> elements, ClassInfo type, Object target) {
        try (Call call = begin(target)) {
            Comparator<Object> comparator = (Comparator<Object>) call.newInstance(type, List.of());
            try {
                return elements.stream().sorted(comparator).toList();
            } catch (RuntimeException e) {
                throw new DomainException(getIdentifier(), e);
            }
        }
    }

    @Override
    public Consent isValidToAdd(Object target, Object element) {
        return Call.consentOf(validate(target, Interaction.Intent.ADD, Objects.requireNonNull(element)));
    }

    @Override
    public Consent isValidToRemove(Object target, Object element) {
        return Call.consentOf(validate(target, Interaction.Intent.REMOVE, Objects.requireNonNull(element)));
    }

    @Override
    public void add(Object target, Object element) {
        enforce(target, () -> validate(target, Interaction.Intent.ADD, Objects.requireNonNull(element)));
        addUnchecked(target, element);
    }

    @Override
    public void remove(Object target, Object element) {
        enforce(target, () -> validate(target, Interaction.Intent.REMOVE, Objects.requireNonNull(element)));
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

    @SuppressWarnings("unchecked") // the element's class is checked below, since the collection cannot check it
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
