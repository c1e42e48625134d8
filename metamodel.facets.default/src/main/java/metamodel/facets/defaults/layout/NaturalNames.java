package metamodel.facets.defaults.layout;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import metamodel.api.facets.NamedFacet;
import metamodel.api.facets.PluralFacet;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.Names;
import metamodel.api.spi.ProcessClassContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;
import metamodel.facets.defaults.Getters;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Gives each class, member and parameter a default name: {@code firstName} becomes "First Name". */
@Component
@Convention(
        phase = FacetProcessingOrder.FALLBACK_DEFAULTS,
        models = Isis.SHARED,
        aliases = {
            Isis.FACETS + "fallback.FallbackFacetFactory",
            Isis.FACETS + "param.name.ParameterNameFacetFactoryUsingReflection"
        })
public final class NaturalNames implements FacetFactory {
    private static final int MAX_CACHED = 10_000;

    /** The same member and parameter names occur in many classes, which share one facet for each. */
    private final Map<String, NamedFacet> facetsByIdentifier = new ConcurrentHashMap<>();

    static String pluralOf(String name) {
        if (name.endsWith("y")) {
            return name.substring(0, name.length() - 1) + "ies";
        }
        return name + (name.endsWith("s") || name.endsWith("x") ? "es" : "s");
    }

    @Override
    public void process(ProcessClassContext context) {
        if (!context.isExcluded("FallbackFacetFactory")) {
            String name = Names.natural(context.getCls().getSimpleName());
            context.addFacet(new NamedFacet(name));
            context.addFacet(new PluralFacet(pluralOf(name)));
        }
    }

    @Override
    public void process(ProcessMethodContext context) {
        if (!context.isExcluded("FallbackFacetFactory")) {
            boolean byId = context.isMixinMain()
                    || !Getters.stemOf(context.getMethod()).isEmpty();
            context.addFacet(named(byId ? context.getId() : context.getMethod().getName()));
        }
    }

    @Override
    public void processParams(ProcessParameterContext context) {
        if (!context.isExcluded("ParameterNameFacetFactoryUsingReflection")) {
            context.getParameter().getName().ifPresent(name -> context.addFacet(named(name)));
        }
    }

    private NamedFacet named(String identifier) {
        NamedFacet known = facetsByIdentifier.get(identifier);
        if (known == null) {
            if (facetsByIdentifier.size() >= MAX_CACHED) {
                facetsByIdentifier.clear();
            }
            known = new NamedFacet(Names.natural(identifier));
            facetsByIdentifier.put(identifier, known);
        }
        return known;
    }
}
