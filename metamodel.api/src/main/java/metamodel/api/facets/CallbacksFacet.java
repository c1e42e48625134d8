package metamodel.api.facets;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.spec.Facet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.Lifecycle;

/**
 * The lifecycle callbacks of a type.
 *
 * @param methods the methods to call at each moment, in order
 */
public record CallbacksFacet(Map<Lifecycle, List<MethodInfo>> methods) implements Facet {
    /** Copies the map. */
    public CallbacksFacet {
        methods = Collections.unmodifiableMap(new TreeMap<>(methods));
    }

    /** Adds a callback to those that a type has already. */
    public static void appendTo(FacetHolder type, Lifecycle moment, MethodInfo method) {
        Map<Lifecycle, List<MethodInfo>> all = new EnumMap<>(Lifecycle.class);
        type.lookupFacet(CallbacksFacet.class).ifPresent(facet -> all.putAll(facet.methods));
        all.put(
                moment,
                Stream.concat(all.getOrDefault(moment, List.of()).stream(), Stream.of(method))
                        .toList());
        type.addFacet(new CallbacksFacet(all));
    }
}
