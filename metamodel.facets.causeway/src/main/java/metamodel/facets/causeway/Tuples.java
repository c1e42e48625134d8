package metamodel.facets.causeway;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;

/** Methods that take an action's arguments as one object. */
final class Tuples {
    private Tuples() {}

    /** Returns the action with the components of its {@code @ParameterTuple} for parameters, if it has one that is usable. */
    static MethodInfo unpackAction(MethodInfo action) {
        if (action.getParameters().size() != 1
                || !action.getParameters().get(0).hasAnnotation(Causeway.ANNOTATION + "ParameterTuple")) {
            return action;
        }
        List<MethodInfo> constructors = usableConstructorsOfFirst(action).toList();
        return constructors.size() == 1 ? action.unpack(constructors.get(0)) : action;
    }

    /** Returns a view of a supporting method whose first parameter can be made from all of the action's arguments. */
    static Optional<MethodInfo> unpackSupport(MethodInfo method, List<ClassInfo> actionTypes) {
        return method.getParameters().isEmpty()
                        || method.getParameters().get(0).getType().getName().startsWith("java.")
                ? Optional.empty()
                : usableConstructorsOfFirst(method)
                        .filter(constructor -> typesOf(constructor).equals(actionTypes))
                        .findFirst()
                        .map(method::unpack);
    }

    static List<ClassInfo> typesOf(MethodInfo method) {
        return method.getParameters().stream()
                .map(parameter -> parameter.getType().getRawClass())
                .toList();
    }

    private static Stream<MethodInfo> usableConstructorsOfFirst(MethodInfo method) {
        ClassInfo type = method.getParameters().get(0).getType().getRawClass();
        // A record's constructor is only as visible as the record, and any that is not private will do.
        boolean record = Causeway.isRecord(type);
        return type.getConstructors().stream()
                .filter(each ->
                        record ? !Modifier.isPrivate(each.getModifiers()) : Modifier.isPublic(each.getModifiers()));
    }
}
