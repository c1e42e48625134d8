package metamodel.core.assembly;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import metamodel.api.spi.ModelDefinition;
import metamodel.core.release.AppliedRelease;
import metamodel.core.release.ReleaseDescription;

/**
 * The definition and the release that a build uses, as plain data.
 *
 * @param spellings those of the definition, with those of the release laid over them
 */
record Choice(
        String name,
        Set<String> bases,
        Map<String, List<String>> spellings,
        boolean mergesAnnotations,
        AppliedRelease release) {
    static final Choice NONE = new Choice("", Set.of(), Map.of(), false, AppliedRelease.none(""));

    static Choice of(ModelDefinition definition) {
        String name = Objects.requireNonNull(definition.getName());
        return new Choice(
                name,
                Set.copyOf(definition.getBases()),
                Map.copyOf(definition.getSpellings()),
                definition.mergesAnnotations(),
                AppliedRelease.none(name));
    }

    Choice in(AppliedRelease applied) {
        Map<String, List<String>> all = new HashMap<>(spellings);
        all.putAll(applied.description().section("spell."));
        return new Choice(name, bases, all, mergesAnnotations || applied.has("merged-annotations"), applied);
    }

    boolean takes(Offer offer) {
        return takes(offer, release.description());
    }

    /** Tells whether the extension would take part if the domain were of the given release. */
    boolean takes(Offer offer, ReleaseDescription in) {
        Set<String> models = offer.models();
        return (models.isEmpty()
                        || models.contains(name)
                        || models.contains(in.name())
                        || !Collections.disjoint(models, bases)
                        || !Collections.disjoint(models, in.traits()))
                && !in.list("drops").contains(offer.extension().name());
    }
}
