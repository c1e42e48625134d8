package metamodel.facets.defaults.objects;

import java.util.List;
import java.util.Objects;
import metamodel.api.facets.InactiveProfileFacet;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Profiles;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Leaves out a class whose {@code @Profile} is not active. */
@Component(property = "service.ranking:Integer=20")
@Convention(phase = FacetProcessingOrder.VALUE_TYPES, models = Isis.SHARED)
public final class ProfiledClasses implements FacetFactory {
    private static final String PROFILE = "org.springframework.context.annotation.Profile";

    @Override
    public void process(ProcessClassContext context) {
        // Isis up to 2.0.0-M5 leaves profiles to Spring's scan, which understands expressions such as "!test" and does
        // not
        // look at supertypes. Later releases veto the class themselves, and compare plain profile names only.
        boolean vetoes = context.getRelease().has(Trait.LITERAL_PROFILES);
        List<String> wanted = (vetoes
                        ? context.getCls().getAnnotation(PROFILE)
                        : context.getCls().getDeclaredAnnotation(PROFILE))
                .map(profile -> profile.getStrings("value"))
                .orElse(List.of());
        // The frameworks classify an abstract class and an enum before they look at its profile.
        if (wanted.isEmpty()
                || context.getCls().isAbstract()
                || context.getCls().isSubtypeOf("java.lang.Enum")) {
            return;
        }
        Profiles profiles = Profiles.of(context.getSettings());
        if (wanted.stream().anyMatch(vetoes ? profiles.active()::contains : profiles::accept)) {
            return;
        }
        SortFacet sort = Objects.requireNonNullElse(
                context.getFacetHolder().getFacet(SortFacet.class), new SortFacet(BeanSort.UNKNOWN, false));
        if (sort.discovered()) {
            context.addFacet(new InactiveProfileFacet(wanted));
        }
        context.addFacet(new SortFacet(vetoes ? BeanSort.BEAN : sort.sort(), false));
    }
}
