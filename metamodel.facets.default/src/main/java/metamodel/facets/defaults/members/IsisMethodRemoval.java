package metamodel.facets.defaults.members;

import java.lang.reflect.Modifier;
import java.util.List;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.ParameterInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Getters;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Removes the methods that Isis never makes members: abstract methods, setters and injectors, and methods with a
 * {@code @Programmatic} type in their signature.
 */
@Component
@Convention(
        phase = FacetProcessingOrder.METHOD_REMOVING,
        models = "public-members",
        aliases = Isis.FACETS + "object.ignore.javalang.RemoveMethodsFacetFactory")
public final class IsisMethodRemoval implements FacetFactory {
    @Override
    public void process(ProcessClassContext context) {
        // Isis finds the hide and disable methods of a collection before it drops the collection for its @Programmatic
        // element type. Remove them too, so that they are not reported as orphans.
        for (MethodInfo getter : context.getRemainingMethods()) {
            if (getter.getReturnType().getRawClass().isContainer()
                    && hasProgrammaticType(getter)
                    && !getter.hasAnnotation(Isis.PROGRAMMATIC)
                    && !Getters.stemOf(getter).isEmpty()) {
                List<String> vetoes = List.of("hide" + Getters.stemOf(getter), "disable" + Getters.stemOf(getter));
                context.removeMethods(method -> vetoes.contains(method.getName()));
            }
        }
        context.removeMethods(method ->
                Modifier.isAbstract(method.getModifiers()) || isInjector(method) || hasProgrammaticType(method));
    }

    public static boolean hasProgrammaticType(MethodInfo method) {
        TypeInfo result = method.getReturnType();
        boolean found = isProgrammatic(result)
                || (result.getArguments().size() == 1
                        && isProgrammatic(result.getArguments().get(0)));
        List<ParameterInfo> parameters = method.getParameters();
        for (int i = 0; i < parameters.size(); i++) {
            found |= isProgrammatic(parameters.get(i).getType());
        }
        return found;
    }

    private static boolean isProgrammatic(TypeInfo type) {
        return type.getRawClass().getComponentType().orElse(type.getRawClass()).hasAnnotation(Isis.PROGRAMMATIC);
    }

    private static boolean isInjector(MethodInfo method) {
        return (method.getName().startsWith("set") || method.getName().startsWith("inject"))
                && method.getParameters().size() == 1
                && !method.getParameters().get(0).getType().getName().equals("java.lang.Object");
    }
}
