package metamodel.facets.causeway;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import metamodel.api.spi.Convention;
import metamodel.api.spi.ModelDefinition;
import org.osgi.service.component.annotations.Component;

/** The programming model of Apache Causeway 2 and 3. It reads the shared conventions under its own names. */
@Component(property = "service.ranking:Integer=50")
@Convention(aliases = "org.apache.causeway.core.metamodel.specloader.ProgrammingModelDefault")
public final class CausewayModel implements ModelDefinition {
    private static final String COLLECTIONS = "org.apache.causeway.commons.collections.";

    @Override
    public String getName() {
        return Causeway.MODEL;
    }

    @Override
    public Set<String> getBases() {
        return Set.of("applib");
    }

    @Override
    public boolean recognizes(String annotationType) {
        return annotationType.startsWith(Causeway.APPLIB);
    }

    @Override
    public Map<String, List<String>> getSpellings() {
        return Map.of(
                "org.apache.isis.applib.", List.of(Causeway.APPLIB),
                "org.apache.isis.applib.annotation.Programmatic",
                        List.of(Causeway.ANNOTATION + "Programmatic", Causeway.ANNOTATION + "Domain$Exclude"),
                "javax.", List.of("jakarta.", "javax."),
                "javax.annotation.Nullable",
                        Stream.of(
                                        "jakarta.annotation",
                                        "javax.annotation",
                                        "org.jspecify.annotations",
                                        "org.springframework.lang",
                                        "org.checkerframework.checker.nullness.qual")
                                .map(name -> name + ".Nullable")
                                .toList(),
                "java.util.Collection",
                        List.of(
                                "java.util.Collection",
                                COLLECTIONS + "Can",
                                COLLECTIONS + "ImmutableCollection",
                                "java.util.Map"),
                "isis.applib.", List.of("causeway.applib."),
                "isis.core.", List.of("causeway.core."),
                "isis.core.meta-model.validator.explicit-object-type",
                        List.of("causeway.core.meta-model.validator.explicit-logical-type-names"));
    }

    @Override
    public boolean mergesAnnotations() {
        return true;
    }
}
