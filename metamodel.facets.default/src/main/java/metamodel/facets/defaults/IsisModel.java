package metamodel.facets.defaults;

import java.util.Optional;
import java.util.Set;
import metamodel.api.spi.Convention;
import metamodel.api.spi.ModelDefinition;
import org.osgi.service.component.annotations.Component;

/**
 * The programming model of the Apache Isis releases. It has the highest ranking of the built-in models, so it is chosen
 * for a domain with no annotations.
 */
@Component(property = "service.ranking:Integer=100")
@Convention(
        aliases = {
            "org.apache.isis.core.metamodel.progmodels.dflt.ProgrammingModelFacetsJava8",
            "org.apache.isis.progmodels.dflt.ProgrammingModelFacetsJava5"
        })
public final class IsisModel implements ModelDefinition {

    @Override
    public String getName() {
        return "isis";
    }

    @Override
    public Set<String> getBases() {
        return Set.of(Isis.SHARED);
    }

    @Override
    public boolean recognizes(String annotationType) {
        return annotationType.startsWith(Isis.APPLIB);
    }

    @Override
    public Optional<String> objectTo(String annotationType, boolean selected) {
        if (annotationType.startsWith(Isis.APPLIB + "annotations.")) {
            return Optional.of(
                    "the domain uses @" + annotationType
                            + ", so it is written for a snapshot of Isis between two milestones, whose conventions are not supported");
        }
        if (!selected && annotationType.startsWith("org.apache.causeway.applib.")) {
            return Optional.of("the domain uses @" + annotationType + ", so it is written for Apache Causeway;"
                    + " start the bundle metamodel.facets.causeway");
        }
        return Optional.empty();
    }
}
