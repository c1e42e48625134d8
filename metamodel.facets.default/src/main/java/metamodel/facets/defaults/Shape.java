package metamodel.facets.defaults;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.spec.Release;
import metamodel.api.spi.Names;
import metamodel.api.spi.ProcessContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;

/**
 * What a supporting method must look like, and the search for one.
 *
 * @param returnType how to write the return type in a message
 */
public record Shape(String returnType, Predicate<TypeInfo> returns) {
    public static final Shape VOID = new Shape("void", type -> type.getName().equals("void"));
    public static final Shape BOOLEAN =
            new Shape("boolean", type -> type.getName().equals("boolean"));
    public static final Shape STRING =
            new Shape("String", type -> type.getName().equals(Isis.STRING));
    public static final Shape TEXT = new Shape("String", Types::isText);
    public static final Shape PLURAL = new Shape("List<...>", Types::mayBePlural);

    /** Several values for a property. The early releases take a method of any type. */
    public static Shape pluralOf(ProcessMethodContext property) {
        return property.getRelease().has("untyped-choices")
                ? new Shape("List<...>", type -> true)
                : pluralOf(property.getMethod().getReturnType());
    }

    /** Several values for a property or parameter: a collection, or an array of its very type. */
    public static Shape pluralOf(TypeInfo expected) {
        return new Shape(
                "List<...>",
                type -> !expected.getName().equals("void")
                        && type.getRawClass()
                                .getComponentType()
                                .map(element -> Types.mayBe(element, expected.getName()))
                                .orElseGet(() -> Types.mayBe(type.getRawClass(), "java.util.Collection")
                                        || (type.isPlural()
                                                && !type.getRawClass().isSubtypeOf("java.util.Map"))));
    }

    public static Shape valueOf(TypeInfo expected) {
        return new Shape(
                expected.getRawClass().getSimpleName(), type -> Types.mayBe(type.getRawClass(), expected.getName()));
    }

    public static List<ClassInfo> parameterTypes(MethodInfo method) {
        List<ClassInfo> types = new ArrayList<>(method.getParameters().size());
        method.getParameters()
                .forEach(parameter -> types.add(parameter.getType().getRawClass()));
        return types;
    }

    /** Takes the method with this name and these parameters. Others of that name are told what was expected. */
    public Optional<MethodInfo> claim(ProcessContext context, String name, ClassInfo... parameters) {
        return isAbsent(context, name) ? Optional.empty() : claim(context, name, List.of(List.of(parameters)));
    }

    /** Most names that are looked for are not there, so this comes before any other work. */
    public static boolean isAbsent(ProcessContext context, String name) {
        return context.findMethods(name).isEmpty()
                && context.findOfferedMethods(name).isEmpty();
    }

    /** Takes the first method on offer or, failing that, the one with the first of the parameter lists that any has. */
    public Optional<MethodInfo> claim(ProcessContext context, String name, List<List<ClassInfo>> parameterLists) {
        for (MethodInfo offered : context.findOfferedMethods(name)) {
            if (returns.test(offered.getReturnType())) {
                context.removeMethod(offered);
                return Optional.of(offered);
            }
            context.rejectMethod(offered, "it to return " + returnType);
        }
        List<MethodInfo> named = context.findMethods(name);
        for (List<ClassInfo> parameters : parameterLists) {
            for (MethodInfo method : named) {
                if (returns.test(method.getReturnType()) && takes(method, parameters, context.getRelease())) {
                    context.removeMethod(method);
                    return Optional.of(method);
                }
            }
        }
        named.forEach(method -> context.rejectMethod(
                method,
                parameterLists.stream()
                        .map(parameters -> parameters.stream()
                                .map(ClassInfo::getSimpleName)
                                .collect(Collectors.joining(", ", returnType + " " + method.getName() + "(", ")")))
                        .distinct()
                        .collect(Collectors.joining(" or "))));
        return Optional.empty();
    }

    /** Some releases accept a method that takes less than it will be given. */
    private static boolean takes(MethodInfo method, List<ClassInfo> given, Release release) {
        List<ClassInfo> own = parameterTypes(method);
        return own.equals(given)
                || (own.size() == given.size()
                        && release.has("narrower-support")
                        && IntStream.range(0, own.size())
                                .allMatch(
                                        i -> own.get(i).isSubtypeOf(given.get(i).getName())));
    }

    /**
     * Takes a method such as {@code choices1Lend}, which has at most so many of the action's parameters, then the given
     * ones.
     */
    public Optional<MethodInfo> claimFor(
            ProcessParameterContext parameter, String prefix, int mostLeading, ClassInfo... last) {
        String name = nameFor(parameter, prefix);
        if (isAbsent(parameter, name)) {
            return Optional.empty();
        }
        List<ClassInfo> all = parameterTypes(parameter.getMethod());
        List<List<ClassInfo>> lists = new ArrayList<>();
        for (int count = Math.min(all.size(), mostLeading); count >= 0; count--) {
            lists.add(Stream.concat(all.subList(0, count).stream(), Stream.of(last))
                    .toList());
        }
        return claim(parameter, name, lists);
    }

    /** Reads {@code @MinLength} on the search text of an auto-complete method, which is its last parameter. */
    public static int minLengthOf(MethodInfo method) {
        return method.getParameters()
                .get(method.getParameters().size() - 1)
                .getAnnotation(Isis.ANNOTATION + "MinLength")
                .flatMap(annotation -> annotation.getInt("value"))
                .orElse(1);
    }

    public static String nameFor(ProcessParameterContext parameter, String prefix) {
        return prefix
                + parameter.getParamNum()
                + Names.capitalize(parameter.getMethod().getName());
    }
}
