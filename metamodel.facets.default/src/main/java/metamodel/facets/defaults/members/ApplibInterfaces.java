package metamodel.facets.defaults.members;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Knows the interfaces that domain classes take from the framework, so that its jar need not be at hand. */
@Component
@Convention(phase = FacetProcessingOrder.METHOD_REMOVING, models = Isis.SHARED)
public final class ApplibInterfaces implements FacetFactory {
    private static final String VIEW_MODEL = Isis.APPLIB + "ViewModel";
    private static final String CLONEABLE = VIEW_MODEL + "$Cloneable";

    @Override
    public Set<String> getKnownTypes() {
        return Stream.of(
                        "ViewModel",
                        "ViewModel$Cloneable",
                        "RecreatableDomainObject",
                        "services.HasUsername",
                        "services.HasUniqueId",
                        "mixins.timestamp.Timestampable",
                        "mixins.timestamp.HoldsUpdatedAt",
                        "mixins.timestamp.HoldsUpdatedBy",
                        "mixins.security.HasUsername",
                        "mixins.system.HasInteractionId",
                        "mixins.updates.OnUpdatedAt",
                        "mixins.updates.OnUpdatedBy",
                        "mixins.updates.OnUpdatedByAndAt",
                        "mixins.dto.Dto")
                .map(name -> Isis.APPLIB + name)
                .collect(Collectors.toSet());
    }

    /** These methods are {@code @Programmatic} where the interfaces declare them. */
    @Override
    public void process(ProcessClassContext context) {
        if (context.getCls().isSubtypeOf(VIEW_MODEL)) {
            context.removeMethods(method -> method.getName().equals("viewModelMemento")
                    || method.getName().equals("viewModelInit"));
        }
        if (context.getCls().isSubtypeOf(CLONEABLE)) {
            context.findMethods("clone").forEach(context::removeMethod);
        }
    }
}
