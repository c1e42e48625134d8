package metamodel.core.model;

import java.util.List;
import java.util.Optional;
import metamodel.api.facets.DefaultFacet;
import metamodel.api.facets.MandatoryFacet;
import metamodel.api.facets.NamedFacet;
import metamodel.api.facets.TypeOfFacet;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectSpecification;
import metamodel.core.link.ClassKey;
import metamodel.core.live.Call;
import metamodel.core.live.Offers;
import org.jspecify.annotations.Nullable;

/** What members and parameters share: a name, a type, and choices, auto-completion and defaults. */
abstract class Feature extends Element implements ObjectFeature {
    Feature(Model model, Identifier identifier, Object[] facets) {
        super(model, identifier, facets);
    }

    abstract String defaultName();

    /** Starts an interaction with this feature, given the pending arguments of its action. */
    abstract Call begin(Object target, @Nullable Object... pending);

    @Override
    public final String getName() {
        NamedFacet facet = getFacet(NamedFacet.class);
        return facet == null ? defaultName() : facet.value();
    }

    @Override
    public final ObjectSpecification getSpecification() {
        TypeOfFacet facet = getFacet(TypeOfFacet.class);
        return model().of(ClassKey.of(facet == null ? getType().getRawClass() : facet.value()));
    }

    @Override
    public final boolean isPlural() {
        return containsFacet(TypeOfFacet.class);
    }

    final boolean needsValue() {
        MandatoryFacet facet = getFacet(MandatoryFacet.class);
        return facet != null && facet.required();
    }

    final List<Object> choices(Object target, @Nullable Object... pending) {
        try (Call call = begin(target, pending)) {
            return Offers.choices(call);
        }
    }

    final List<Object> autoComplete(Object target, String search, @Nullable Object... pending) {
        try (Call call = begin(target, pending)) {
            return Offers.completions(call, search);
        }
    }

    final Optional<Object> defaultValue(Object target, @Nullable Object... pending) {
        try (Call call = begin(target, pending)) {
            return call.evaluate(DefaultFacet.class, DefaultFacet::defaultValue);
        }
    }

    @Override
    public final Class<?> getValueClass(Object target) {
        try (Call call = begin(target)) {
            return call.load(getSpecification().getClassInfo());
        }
    }

    @Override
    public final @Nullable Object parse(Object target, String text) {
        try (Call call = begin(target)) {
            return Offers.parse(call, text);
        }
    }
}
