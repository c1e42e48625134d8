package metamodel.core.assembly;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import metamodel.api.spi.ModelDefinition;

/** The definition that a build uses, as plain data. */
record Choice(String name, Set<String> bases, Map<String, List<String>> spellings, boolean mergesAnnotations) {
    static final Choice NONE = new Choice("", Set.of(), Map.of(), false);

    static Choice of(ModelDefinition definition) {
        return new Choice(
                Objects.requireNonNull(definition.getName()),
                Set.copyOf(definition.getBases()),
                Map.copyOf(definition.getSpellings()),
                definition.mergesAnnotations());
    }

    boolean takes(Offer offer) {
        return offer.models().isEmpty()
                || offer.models().contains(name)
                || !Collections.disjoint(offer.models(), bases);
    }
}
