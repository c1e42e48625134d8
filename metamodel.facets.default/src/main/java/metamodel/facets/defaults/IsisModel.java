package metamodel.facets.defaults;

import java.util.Optional;
import java.util.Set;
import metamodel.api.spi.Convention;
import metamodel.api.spi.ModelDefinition;
import metamodel.api.spi.Names;
import org.osgi.service.component.annotations.Component;

/** The programming model of Apache Isis 2.0.0-M3. Its ranking makes it the one for a domain with no annotations. */
@Component(property = "service.ranking:Integer=100")
@Convention(
        aliases = {
            "org.apache.isis.core.metamodel.progmodels.dflt.ProgrammingModelFacetsJava8",
            "org.apache.isis.progmodels.dflt.ProgrammingModelFacetsJava5"
        })
public final class IsisModel implements ModelDefinition {
    private static final Set<String> OF_LATER_MILESTONES = Set.of(
            "MemberSupport",
            "ObjectSupport",
            "ObjectLifecycle",
            "Domain$Include",
            "Domain$Exclude",
            "LogicalTypeName",
            "ValueSemantics",
            "InteractionScope");

    @Override
    public String getName() {
        return Isis.ONLY;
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
        if (annotationType.startsWith(Isis.APPLIB + "annotations.")
                || (annotationType.startsWith(Isis.ANNOTATION)
                        && OF_LATER_MILESTONES.contains(Names.withoutPackage(annotationType)))) {
            return Optional.of(
                    "the domain uses @" + annotationType + ", so it is written for an Isis milestone after 2.0.0-M3,"
                            + " whose conventions are not supported");
        }
        if (!selected && annotationType.startsWith("org.apache.causeway.applib.")) {
            return Optional.of("the domain uses @" + annotationType + ", so it is written for Apache Causeway;"
                    + " start the bundle metamodel.facets.causeway");
        }
        return Optional.empty();
    }
}
