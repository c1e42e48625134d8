package metamodel.facets.defaults.members;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.ParameterInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.RejectedMethodsFacet;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.api.spi.ProcessContext;
import metamodel.facets.defaults.Getters;
import metamodel.facets.defaults.IgnoredTypes;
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
                    && hasProgrammaticType(context, getter)
                    && !getter.hasAnnotation(Isis.PROGRAMMATIC)
                    && !Getters.stemOf(getter).isEmpty()) {
                List<String> vetoes = List.of("hide" + Getters.stemOf(getter), "disable" + Getters.stemOf(getter));
                context.removeMethods(method -> vetoes.contains(method.getName()));
            }
        }
        List<MethodInfo> rejected = context.getCls().getMethods().stream()
                .filter(method -> Modifier.isPublic(method.getModifiers())
                        && !method.getDeclaringClass().getName().equals("java.lang.Object")
                        && isRejectedLate(context, method))
                .toList();
        if (!rejected.isEmpty()) {
            context.addFacet(new RejectedMethodsFacet(rejected));
        }
        context.removeMethods(method -> Modifier.isAbstract(method.getModifiers())
                || isInjector(method)
                || hasProgrammaticType(context, method));
    }

    /**
     * Isis loads the return type of a getter before it sees that it is static, and that of an action before it looks at
     * the parameters. See {@code FacetedMethodsBuilder} in Isis M3.
     */
    private static boolean isRejectedLate(ProcessClassContext context, MethodInfo method) {
        boolean late = Modifier.isStatic(method.getModifiers())
                ? method.getName().startsWith("get")
                : isRejectedForAParameter(context, method);
        return late && context.isInDomain() && !method.hasAnnotation(Isis.PROGRAMMATIC);
    }

    private static boolean isRejectedForAParameter(ProcessClassContext context, MethodInfo method) {
        TypeInfo result = method.getReturnType();
        return method.getParameters().stream().anyMatch(parameter -> isIgnored(context, parameter.getType()))
                && !method.returns("void")
                && !isIgnored(context, result)
                && result.getArguments().stream().noneMatch(argument -> isIgnored(context, argument))
                && !Modifier.isAbstract(method.getModifiers())
                && (!IsisActions.mustBeAnnotated(context)
                        || method.hasAnnotation(Isis.ACTION)
                        || Stream.of(Isis.ACTION, Isis.PROPERTY, Isis.COLLECTION)
                                .anyMatch(method.getDeclaringClass()::hasAnnotation));
    }

    private static boolean isIgnored(ProcessContext context, TypeInfo type) {
        return IgnoredTypes.contains(type.getRawClass()) || isProgrammatic(context, type);
    }

    public static boolean hasProgrammaticType(ProcessContext context, MethodInfo method) {
        TypeInfo result = method.getReturnType();
        boolean found = isProgrammatic(context, result)
                || (result.getArguments().size() == 1
                        && isProgrammatic(context, result.getArguments().get(0)));
        List<ParameterInfo> parameters = method.getParameters();
        for (int i = 0; i < parameters.size(); i++) {
            found |= isProgrammatic(context, parameters.get(i).getType());
        }
        return found;
    }

    private static boolean isProgrammatic(ProcessContext context, TypeInfo type) {
        ClassInfo raw = type.getRawClass();
        return raw.getComponentType().orElse(raw).hasAnnotation(Isis.PROGRAMMATIC)
                && !(context.getRelease().has(Trait.SCANNED_SORTS) && isScannedObject(raw));
    }

    /** Isis never ignores an entity or a view model that it scanned. See {@code ClassSubstitutorForDomainObjects}. */
    private static boolean isScannedObject(ClassInfo type) {
        return !type.isAbstract()
                && !type.hasAnnotation(Isis.DOMAIN_SERVICE)
                && type.getDeclaredAnnotation(Isis.DOMAIN_OBJECT)
                        .map(object -> object.getString("nature").orElse(""))
                        .filter(nature -> !nature.equals("MIXIN") && !nature.equals("BEAN"))
                        .isPresent();
    }

    private static boolean isInjector(MethodInfo method) {
        return (method.getName().startsWith("set") || method.getName().startsWith("inject"))
                && method.getParameters().size() == 1
                && !method.getParameters().get(0).getType().getName().equals("java.lang.Object");
    }
}
