package metamodel.facets.defaults.titles;

import java.util.List;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.NavigableParentFacet;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Finds the getter with {@code @PropertyLayout(navigable = PARENT)}, which returns an object's parent. If there are
 * several, one in a subclass wins over one in its superclass.
 */
@Component
@Convention(
        phase = FacetProcessingOrder.LAYOUT,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "object.navparent.annotation.NavigableParentAnnotationFacetFactory")
public final class NavigableParent implements FacetFactory {
    private record ViaGetter(MethodInfo getter) implements NavigableParentFacet {
        @Override
        public @Nullable Object navigableParent(Interaction interaction) {
            return interaction.call(getter);
        }

        @Override
        public String toString() {
            return "below the parent that " + getter + " gives";
        }
    }

    @Override
    public void process(ProcessClassContext context) {
        MethodInfo nearest = null;
        for (MethodInfo method : context.isInDomain() ? context.getCls().getMethods() : List.<MethodInfo>of()) {
            if (method.getAnnotation(Isis.PROPERTY_LAYOUT)
                            .flatMap(layout -> layout.getString("navigable"))
                            .filter("PARENT"::equals)
                            .isPresent()
                    && method.getParameters().isEmpty()
                    && (nearest == null
                            || method.getDeclaringClass().getSupertypes().contains(nearest.getDeclaringClass()))) {
                nearest = method;
            }
        }
        if (nearest != null) {
            context.addFacet(new ViaGetter(nearest));
        }
    }
}
