package metamodel.facets.defaults.lifecycle;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.CallbacksFacet;
import metamodel.api.spec.Lifecycle;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.ReturnType;
import metamodel.facets.defaults.SupportingMethods;

/** The base of the factories that find lifecycle callbacks. Each subclass lists the methods that it looks for. */
abstract class Callbacks implements FacetFactory {
    private final List<Callback> table;

    /** A callback's method name, the lifecycle event that calls it, and the Isis factory whose name excludes it. */
    record Callback(String method, Lifecycle moment, String alias) {}

    Callbacks(Callback... table) {
        this.table = List.of(table);
    }

    @Override
    public final Set<String> getPrefixes() {
        return table.stream().map(Callback::method).collect(Collectors.toSet());
    }

    @Override
    public final void process(ProcessClassContext context) {
        for (Callback callback : table) {
            if (!context.findMethods(callback.method).isEmpty()) {
                Optional<MethodInfo> found = SupportingMethods.claim(context, ReturnType.VOID, callback.method);
                // Claim the method even if its factory is excluded. Its name stays reserved, so it would otherwise be
                // reported as an orphan.
                found.filter(method -> !context.isExcluded(callback.alias))
                        .ifPresent(
                                method -> CallbacksFacet.appendTo(context.getFacetHolder(), callback.moment, method));
            }
        }
    }
}
