package metamodel.facets.defaults.members;

import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Removes the methods that are Java plumbing and not domain behaviour, such as those inherited from the JDK,
 * {@code equals}, {@code compareTo} and {@code iterator}.
 */
@Component
@Convention(
        phase = FacetProcessingOrder.METHOD_REMOVING,
        models = Isis.SHARED,
        aliases = {
            Isis.FACETS + "object.ignore.javalang.RemoveMethodsFacetFactory",
            Isis.FACETS + "object.ignore.javalang.IteratorFilteringFacetFactory"
        })
public final class JavaMethodRemoval implements FacetFactory {
    @Override
    public void process(ProcessClassContext context) {
        if (!context.isExcluded("RemoveMethodsFacetFactory")) {
            context.removeMethods(method -> method.getDeclaringClass().getName().startsWith("java.")
                    || switch (method.getName()) {
                        case "compareTo" -> true;
                        case "hashCode", "toString", "init" ->
                            method.getParameters().isEmpty();
                        case "equals" ->
                            method.getParameters().size() == 1
                                    && method.getParameters()
                                            .get(0)
                                            .getType()
                                            .getName()
                                            .equals("java.lang.Object");
                        default -> false;
                    });
        }
        if (!context.isExcluded("IteratorFilteringFacetFactory")) {
            context.findMethods("iterator").stream()
                    .filter(method -> method.getParameters().isEmpty())
                    .forEach(context::removeMethod);
        }
    }
}
