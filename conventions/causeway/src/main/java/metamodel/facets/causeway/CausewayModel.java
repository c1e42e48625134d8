package metamodel.facets.causeway;

import java.util.List;
import java.util.Map;
import java.util.Set;
import metamodel.api.spi.Convention;
import metamodel.api.spi.ModelDefinition;
import org.osgi.service.component.annotations.Component;

/**
 * The programming model of the Apache Causeway releases. It reuses the Isis conventions, and translates the class and
 * setting names that they ask for into Causeway's.
 */
@Component(property = "service.ranking:Integer=50")
@Convention(aliases = "org.apache.causeway.core.metamodel.specloader.ProgrammingModelDefault")
public final class CausewayModel implements ModelDefinition {
    private static final String APPLIB = "org.apache.causeway.applib.";

    @Override
    public String getName() {
        return "causeway";
    }

    @Override
    public Set<String> getBases() {
        return Set.of("applib");
    }

    @Override
    public boolean recognizes(String annotationType) {
        return annotationType.startsWith(APPLIB);
    }

    @Override
    public Map<String, List<String>> getSpellings() {
        return Map.of(
                "org.apache.isis.applib.",
                List.of(APPLIB),
                // An application may hold its own copy of an extension of Isis, under the old names.
                "org.apache.isis.extensions.",
                List.of("org.apache.causeway.extensions.", "org.apache.isis.extensions."),
                "org.apache.isis.valuetypes.",
                List.of("org.apache.causeway.valuetypes.", "org.apache.isis.valuetypes."),
                "org.apache.isis.applib.annotation.Programmatic",
                List.of(APPLIB + "annotation.Programmatic", APPLIB + "annotation.Domain$Exclude"),
                "org.apache.isis.schema.",
                List.of("org.apache.causeway.schema."),
                "javax.",
                List.of("jakarta.", "javax."),
                "isis.applib.",
                List.of("causeway.applib."),
                "isis.core.",
                List.of("causeway.core."),
                "isis.viewer.",
                List.of("causeway.viewer."),
                "isis.core.meta-model.validator.explicit-object-type",
                List.of("causeway.core.meta-model.validator.explicit-logical-type-names"));
    }

    @Override
    public boolean mergesAnnotations() {
        return true;
    }
}
