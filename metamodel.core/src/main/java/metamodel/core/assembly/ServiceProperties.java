package metamodel.core.assembly;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import metamodel.api.spec.Extension;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import metamodel.core.work.Step;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;

/** Reads an extension's description from the properties of its service, or of the component that would register it. */
public final class ServiceProperties {
    private final Function<String, @Nullable Object> properties;

    public ServiceProperties(Function<String, @Nullable Object> properties) {
        this.properties = properties;
    }

    public Candidate describe(String bundle, String version, Supplier<Object> instance) {
        List<String> types = strings(Constants.OBJECTCLASS);
        String name = string(
                "component.name", string(Constants.SERVICE_PID, bundle + "." + Names.withoutPackage(types.get(0))));
        boolean phased = !Collections.disjoint(types, Candidate.Role.FACTORY.types())
                || !Collections.disjoint(types, Candidate.Role.POST_PROCESSOR.types());
        Extension extension = new Extension(
                name,
                bundle,
                version,
                phased ? phaseName() : "",
                string(Rule.PREFIX_ + "id", Candidate.defaultRuleId(name)),
                string(Rule.PREFIX_ + "description", ""),
                strings(Convention.PREFIX_ + "aliases"));
        return new Candidate(
                extension,
                extension,
                Set.copyOf(types),
                phase().orElse(FacetProcessingOrder.EXTENSIONS),
                ranking(),
                Set.copyOf(strings(Convention.PREFIX_ + "models")),
                Boolean.parseBoolean(string(Convention.PREFIX_ + "optional", "")),
                reuseOf(Convention.PREFIX_),
                reuseOf(Rule.PREFIX_),
                strings(Convention.PREFIX_ + "formerNames"),
                instance);
    }

    private Step.Reuse reuseOf(String prefix) {
        if (Boolean.parseBoolean(string(prefix + "local", ""))) {
            return Step.Reuse.BY_TYPE;
        }
        return Boolean.parseBoolean(string(prefix + "pure", "")) ? Step.Reuse.BY_MODEL : Step.Reuse.NEVER;
    }

    public int ranking() {
        return properties.apply(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0;
    }

    public String phaseName() {
        return string(Convention.PREFIX_ + "phase", FacetProcessingOrder.EXTENSIONS.name());
    }

    /** Returns the phase that the properties name, or nothing if there is no such phase. */
    public Optional<FacetProcessingOrder> phase() {
        String name = phaseName();
        return Stream.of(FacetProcessingOrder.values())
                .filter(each -> each.name().equals(name))
                .findFirst();
    }

    private String string(String key, String otherwise) {
        List<String> values = strings(key);
        return values.isEmpty() ? otherwise : values.get(0);
    }

    private List<String> strings(String key) {
        Object value = properties.apply(key);
        if (value == null) {
            return List.of();
        }
        Collection<?> values = value instanceof Object[] array
                ? Arrays.asList(array)
                : value instanceof Collection<?> all ? all : List.of(value);
        return values.stream()
                .map(String::valueOf)
                .filter(text -> !text.isEmpty())
                .toList();
    }
}
