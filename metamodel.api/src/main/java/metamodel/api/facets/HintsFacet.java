package metamodel.api.facets;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import metamodel.api.spec.Facet;
import metamodel.api.spec.FacetHolder;

/**
 * Information that the runtime only passes on to a viewer or an object store: layout, event types, commands,
 * publishing, auditing and storage. A key is named after the attribute that states it, such as {@code cssClass},
 * {@code domainEvent} or {@code table}.
 *
 * @param values the hints, sorted by key
 */
public record HintsFacet(Map<String, String> values) implements Facet {
    /** Copies the map. */
    public HintsFacet {
        values = values.size() > 1 ? Collections.unmodifiableMap(new TreeMap<>(values)) : Map.copyOf(values);
    }

    /** Returns one hint of an element. */
    public static Optional<String> get(FacetHolder holder, String key) {
        HintsFacet facet = holder.getFacet(HintsFacet.class);
        return facet == null ? Optional.empty() : Optional.ofNullable(facet.values.get(key));
    }

    /** Adds hints to an element, replacing any that it has with the same keys. */
    public static void appendTo(FacetHolder holder, Map<String, String> hints) {
        if (!hints.isEmpty()) {
            HintsFacet earlier = holder.getFacet(HintsFacet.class);
            Map<String, String> all = earlier == null ? new HashMap<>() : new HashMap<>(earlier.values);
            all.putAll(hints);
            holder.addFacet(new HintsFacet(all));
        }
    }
}
