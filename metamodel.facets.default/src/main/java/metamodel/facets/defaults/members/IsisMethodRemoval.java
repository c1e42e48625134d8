package metamodel.facets.defaults.members;

import java.lang.reflect.Modifier;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Sets aside the methods that are no part of an Isis domain: those that are not public, and those of Java itself. */
@Component
@Convention(
        phase = FacetProcessingOrder.METHOD_REMOVING,
        models = Isis.ONLY,
        aliases = Isis.FACETS + "object.ignore.javalang.RemoveMethodsFacetFactory")
public final class IsisMethodRemoval implements FacetFactory {
    @Override
    public void process(ProcessClassContext context) {
        context.removeMethods(method -> Modifier.isAbstract(method.getModifiers()) || isInjector(method));
    }

    private static boolean isInjector(MethodInfo method) {
        return (method.getName().startsWith("set") || method.getName().startsWith("inject"))
                && method.getParameters().size() == 1
                && !method.getParameters().get(0).getType().getName().equals("java.lang.Object");
    }
}
